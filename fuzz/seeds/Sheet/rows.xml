<row r="1"><c t="s"><v>0</v></c><c r="B1" t="inlineStr"><is><t>y</t></is></c></row>
<row r="3"><c s="1"><v>45000</v></c><c s="2"><f>A1</f><v>2</v></c><c><v>1.5</v></c></row>
