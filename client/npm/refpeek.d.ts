// Importing "refpeek" starts it. It exports types only.

/** See docs/options.md. */
export interface Options {
  selector?: string;
  unselector?: string;
  icons?: "auto" | "always";
  iconElement?: string;
  iconHeight?: string;
  previewWidth?: number;
  previewHeight?: number;
  offsetX?: number;
  offsetY?: number;
  openDelay?: number;
  trigger?: "click" | "hover" | "both";
  hoverDelay?: number;
  closeDelay?: number;
  labels?: Record<string, string>;
  mode?: "auto" | "excerpt" | "page";
  origins?: string[];
  embedApi?: string;
  versions?: string;
}

/** See docs/api.md. */
export interface Refpeek {
  readonly version: string;
  open(link: HTMLAnchorElement): void;
  close(): void;
  scan(root?: ParentNode): void;
  destroy(): void;
}

export type PeekEvent = CustomEvent<{ url: string; frame: HTMLIFrameElement | null }>;

declare global {
  interface Window {
    /** There from the import until `destroy()`. */
    refpeek: Refpeek;
    refpeekConfig?: Options;
  }

  interface DocumentEventMap {
    "refpeek:open": PeekEvent;
    "refpeek:ready": PeekEvent;
    "refpeek:error": PeekEvent;
    "refpeek:close": PeekEvent;
  }
}
