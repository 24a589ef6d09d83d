// A kernel's variables are the first words of its memory. Its layout names them.

export function get(variable: i32): i32 {
  return load<i32>(variable << 2);
}

export function put(variable: i32, value: i32): void {
  store<i32>(variable << 2, value);
}
