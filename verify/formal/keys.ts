/** The keys of the two techniques that the harness knows. Both are off in a project that lacks them. */
export interface ProvedKeys {
  levels?: { count: number; directory: string; steer: boolean; controller: object | false };
  setBuffer: string;
}

export function provedKeys<Config extends object>(
  config: Config,
): Omit<Config, keyof ProvedKeys> & ProvedKeys {
  return { setBuffer: "none", ...config };
}
