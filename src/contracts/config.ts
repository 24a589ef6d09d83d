/** The keys that every cache has, checked and with their defaults. Techniques add their own. */
export interface CoreConfig {
  name: string;
  plugins?: string[];
  size: number;
  ways: number;
  lineBytes: number;
  wordBytes: number;
  addressBits: number;
  banks?: number;
  dataBytes?: number;
  stateIn: "flops" | "sram";
  busBytes?: number;
  writePolicy: "write-back" | "write-through";
  writeAllocate: boolean;
  hitCycles: number;
  writeBuffer: number;
  earlyRestart: boolean;
  fastWrites: boolean;
  missesInFlight: number;
  idBits: number;
  system: SystemConfig;
}

export interface SystemConfig {
  memoryCycles: number;
  clockMHz: number;
  technology: string;
  requester: { postedWrites: boolean; window: number; outstanding: number };
  energy: {
    sleepRatio: number;
    offRatio: number;
    wakeFjPerBit: number;
    flopFjPerBit: number;
    flopLeakageBits: number;
  };
}

/** Something wrong with a configuration: the dotted key to blame, and why. */
export interface Problem {
  key: string;
  reason: string;
}
