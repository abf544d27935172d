/** Something on the GPU that can be made again from the object that it stands for. */
export abstract class Resource {
  /** The frame of its last use. */
  lastUsed = 0;
  bytes = 0;
  /** Set once it is freed. */
  gone = false;

  abstract free(): void;
}

/** A resource counts as idle after this many frames without use. */
const IDLE_FRAMES = 32;
const MAX_IDLE_RESOURCES = 1024;
const MAX_IDLE_BYTES = 64 * 2 ** 20;

/**
 * Frees resources when their objects die. The garbage collector knows nothing of GPU memory and may
 * be very late, so idle resources beyond a budget are freed too, oldest first.
 */
export class ResourceKeeper {
  frame = 0;
  private readonly live = new Set<Resource>();
  private readonly finalizer = new FinalizationRegistry<Resource>((dead) => this.drop(dead));

  add(owner: object, resource: Resource): void {
    this.live.add(resource);
    this.finalizer.register(owner, resource, resource);
  }

  endFrame(): void {
    this.frame += 1;
    if (this.frame % IDLE_FRAMES === 0) this.trimIdle();
  }

  /** The context is gone, and every resource with it. */
  forget(): void {
    for (const resource of this.live) this.finalizer.unregister(resource);
    this.live.clear();
  }

  private trimIdle(): void {
    const idle = [...this.live].filter(({ lastUsed }) => lastUsed < this.frame - IDLE_FRAMES);
    idle.sort((a, b) => b.lastUsed - a.lastUsed);
    let bytes = 0;
    idle.forEach((resource, rank) => {
      bytes += resource.bytes;
      if (rank >= MAX_IDLE_RESOURCES || bytes > MAX_IDLE_BYTES) this.drop(resource);
    });
  }

  private drop(resource: Resource): void {
    if (!this.live.delete(resource)) return;
    this.finalizer.unregister(resource);
    resource.gone = true;
    resource.free();
  }
}

/** One resource for each object, made on first use. A resource must not refer to its object. */
export class ResourceCache<T extends Resource> {
  private readonly resources = new WeakMap<object, T>();
  private readonly keeper: ResourceKeeper;
  private readonly create: () => T;

  constructor(keeper: ResourceKeeper, create: () => T) {
    this.keeper = keeper;
    this.create = create;
  }

  get(owner: object): T {
    let resource = this.resources.get(owner);
    if (resource === undefined || resource.gone) {
      resource = this.create();
      this.resources.set(owner, resource);
      this.keeper.add(owner, resource);
    }
    resource.lastUsed = this.keeper.frame;
    return resource;
  }
}
