/** A map whose entries expire, and which drops the oldest when it is full. */
export class Recent<T> {
  private readonly entries = new Map<string, { value: T; expires: number }>();

  constructor(
    private readonly lifeMs: number,
    private readonly capacity = 10_000,
  ) {}

  get(key: string): T | undefined {
    const entry = this.entries.get(key);
    return entry && entry.expires > Date.now() ? entry.value : undefined;
  }

  set(key: string, value: T): T {
    this.entries.delete(key);
    if (this.entries.size >= this.capacity) {
      const [oldest = ''] = this.entries.keys();
      this.entries.delete(oldest);
    }
    this.entries.set(key, { value, expires: Date.now() + this.lifeMs });
    return value;
  }
}
