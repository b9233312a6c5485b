// What a tab keeps over a reload. A browser may refuse to store it, and then it lasts until the reload.

const unstored = new Map();

export function remember(name, value) {
  try {
    sessionStorage.setItem(`locus:${name}`, JSON.stringify(value));
  } catch {
    unstored.set(name, value);
  }
}

export function recall(name) {
  try {
    return unstored.get(name) ?? JSON.parse(sessionStorage.getItem(`locus:${name}`));
  } catch {
    return null;
  }
}
