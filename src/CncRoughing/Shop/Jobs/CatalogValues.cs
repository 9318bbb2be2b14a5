namespace CncRoughing.Shop;

/// <summary>A file of the catalogue with all that it extends and the job's own values laid over each other, not yet interpreted.</summary>
/// <param name="Stem">The name by which the catalogue found it.</param>
internal sealed record CatalogValues(string Stem, TypedValue.Map Table)
{
    public static CatalogValues None { get; } = new("", new(new Origin("", 0, Folder: null)));

    /// <summary>They are those of a built-in file, with nothing laid over them.</summary>
    public bool IsPlainBuiltIn { get; init; }
}
