generatorName: java
# The generator's default. With "native" an upload sends the file's name in place of its content.
library: okhttp-gson
invokerPackage: locus.client
apiPackage: locus.client.api
modelPackage: locus.client.model
additionalProperties:
  useJakartaEe: true
  openApiNullable: false
  # Later releases may add fields and values. With these settings the client accepts both.
  disallowAdditionalPropertiesIfNotPresent: false
  enumUnknownDefaultCase: true
  # Builders, as createJobFromFile has more than twenty optional parameters.
  useSingleRequestParameter: true
