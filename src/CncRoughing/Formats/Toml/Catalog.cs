using CncRoughing.Diagnostics;
using CncRoughing.Shop;

namespace CncRoughing.Formats;

/// <summary>Finds a machine, material, turret or post: a file by its path, a shop's own by its name, or a built-in.</summary>
internal static class Catalog
{
    public const string Machines = "machines";
    public const string Materials = "materials";
    public const string Tools = "tools";
    public const string Posts = "posts";

    /// <summary>The key with which a file names the one that it is laid over.</summary>
    public const string Extends = "extends";

    /// <summary>The newest file format that this version reads.</summary>
    public const int Format = 1;

    private const string Extension = ".toml";
    private const int LongestLineage = 16;

    private static readonly string[] Resources = [.. typeof(Catalog).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal)];
    private static readonly BuiltInCache<CatalogValues> ParsedBuiltIns = new();

    public static IReadOnlyList<string> Kinds => [Machines, Materials, Tools, Posts];

    /// <summary>Where a shop keeps its own files, in a folder for each kind.</summary>
    public static string ConfigurationFolder =>
        Environment.GetEnvironmentVariable("CNCROUGH_CONFIG") is { Length: > 0 } chosen
            ? chosen
            : Path.Combine(
                Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData, Environment.SpecialFolderOption.DoNotVerify),
                "cncrough"
            );

    /// <summary>The file laid over all that it extends, without its keys format, extends and aliases.</summary>
    /// <param name="kind">One of <see cref="Kinds"/>.</param>
    /// <param name="nameOrPath">As the user typed it.</param>
    /// <param name="folder">What a path is relative to, and where a shop's own are looked for first; null for built-ins only.</param>
    /// <param name="namedAt">Where the name was typed, for the message when it is unknown.</param>
    public static TypedTable Open(string kind, string nameOrPath, string? folder = null, Origin? namedAt = null) =>
        Open(kind, Find(kind, nameOrPath, folder, namedAt));

    public static TypedTable Open(string kind, Entry entry) => Merged(Lineage(kind, entry));

    /// <summary>Each file of a lineage laid over those that follow it.</summary>
    public static TypedTable Merged(IEnumerable<Ancestor> lineage) =>
        lineage.Select(file => file.Table.Without("format", Extends, "aliases")).Reverse().Aggregate((under, over) => over.Over(under));

    /// <summary>The file, then the one that it extends, and so on, each with only its own values.</summary>
    public static IReadOnlyList<Ancestor> Lineage(string kind, Entry first)
    {
        var lineage = new List<Ancestor>();
        var entry = first;
        while (true)
        {
            var table = entry.Parse(layer: -1 - lineage.Count);
            CheckFormat(table);
            table.OptionalTexts("aliases");
            lineage.Add(new(entry, table));
            if (table.OptionalText(Extends) is not { } parent)
                return lineage;
            entry = Find(kind, parent, table.Origin.Folder, table.OriginOf(Extends), lineage.ConvertAll(file => file.Entry));
        }
    }

    /// <summary>The paths of a lineage's files, leaving out the built-in ones.</summary>
    public static IEnumerable<string> OwnFiles(IEnumerable<Ancestor> lineage) =>
        lineage.Where(file => !file.Entry.IsBuiltIn).Select(file => file.Entry.Location);

    public static Entry Find(string kind, string nameOrPath, string? folder, Origin? namedAt = null) =>
        Find(kind, nameOrPath, folder, namedAt, []);

    /// <summary>Whether the name finds a shop's own file from this folder.</summary>
    public static bool HasOwn(string kind, string name, string folder) =>
        Matches(kind, name, folder).FirstOrDefault() is { IsBuiltIn: false };

    /// <summary>A shop's own files first, since they hide a built-in of the same name.</summary>
    public static IEnumerable<Entry> Entries(string kind, string? folder) =>
        folder is null
            ? BuiltIn(kind)
            : [.. FilesIn(Path.Combine(folder, kind)), .. FilesIn(Path.Combine(ConfigurationFolder, kind)), .. BuiltIn(kind)];

    public static void CheckFormat(TypedTable table)
    {
        if (table.OptionalInteger("format", 1, int.MaxValue) is > Format and var format)
            throw table.Error("format", TomlMessages.TomlNewerFormat(format, Format));
    }

    /// <summary>A typed path, with either kind of slash, as seen from a folder.</summary>
    public static string Resolve(string path, string? folder) =>
        Path.Combine(folder ?? "", path.Replace('\\', Path.DirectorySeparatorChar));

    // A file that is being read is passed over, so that a shop's own fanuc.toml can extend the built-in fanuc.
    private static Entry Find(string kind, string name, string? folder, Origin? namedAt, List<Entry> reading)
    {
        var found = Matches(kind, name, folder).FirstOrDefault(entry => !reading.Exists(entry.IsSameAs));
        if (found is not null && reading.Count < LongestLineage)
            return found;
        throw new InputException(WhyNotFound(kind, name, folder, reading), namedAt?.Place ?? Place.Nowhere);
    }

    private static Message WhyNotFound(string kind, string name, string? folder, List<Entry> reading)
    {
        if (Matches(kind, name, folder).Any())
            return TomlMessages.CatalogEndlessExtends(reading.ConvertAll(entry => entry.Source));
        if (name.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) || name.AsSpan().ContainsAny('/', '\\'))
            return TomlMessages.CatalogNoFile(Resolve(name, folder));
        var known = Entries(kind, folder).Select(entry => entry.Name).Distinct().ToList();
        return Spelling.Nearest(name, known) is { } meant
            ? TomlMessages.CatalogUnknownNameMisspelt(name, Term.Catalog.Say(kind), meant, known)
            : TomlMessages.CatalogUnknownName(name, Term.Catalog.Say(kind), known);
    }

    // Lazy, and cheapest first: aliases are looked at only when no file has the name.
    private static IEnumerable<Entry> Matches(string kind, string name, string? folder)
    {
        var path = Resolve(name, folder);
        if (Path.HasExtension(path) && (folder is not null || Path.IsPathRooted(path)) && File.Exists(path))
            yield return new Entry(Path.GetFileNameWithoutExtension(path), path, IsBuiltIn: false);
        if (name.AsSpan().ContainsAny('/', '\\') || Names.Fold(name) is not { Length: > 0 } folded)
            yield break;

        var entries = Entries(kind, folder).ToList();
        foreach (var entry in entries.Where(entry => Names.Fold(entry.Name) == folded))
            yield return entry;
        // Jobs lie here too, and one called 1045.toml must not hide the steel: so these come after the built-ins.
        foreach (var entry in FilesIn(folder).Where(entry => Names.Fold(entry.Name) == folded))
            yield return entry;
        foreach (var entry in entries.Where(entry => entry.Aliases().Any(alias => Names.Fold(alias) == folded)))
            yield return entry;
    }

    private static IEnumerable<Entry> BuiltIn(string kind) =>
        Resources
            .Where(resource => resource.StartsWith(kind + "/", StringComparison.Ordinal))
            .Select(resource => new Entry(resource[(kind.Length + 1)..^Extension.Length], resource, IsBuiltIn: true));

    private static IEnumerable<Entry> FilesIn(string? folder)
    {
        var searched = folder is "" ? "." : folder;
        if (folder is null || !Directory.Exists(searched))
            return [];
        return Directory
            .GetFiles(searched, "*" + Extension, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
            .Order(StringComparer.Ordinal)
            .Select(path => new Entry(
                Path.GetFileNameWithoutExtension(path),
                Path.Combine(folder, Path.GetFileName(path)),
                IsBuiltIn: false
            ));
    }

    /// <summary>A file of a lineage, with the values that it gives itself.</summary>
    internal sealed record Ancestor(Entry Entry, TypedTable Table);

    /// <summary>One file of the catalogue, not yet read.</summary>
    internal sealed record Entry(string Name, string Location, bool IsBuiltIn)
    {
        public string Source => IsBuiltIn ? $"built-in {Location}" : Location;

        /// <summary>What is read in place of the file's own text, while that is being edited.</summary>
        public string? UnsavedText { get; init; }

        public string Text()
        {
            if (!IsBuiltIn)
                return UnsavedText?.ReplaceLineEndings("\n") ?? TextFile.Read(Location);
            using var reader = new StreamReader(typeof(Catalog).Assembly.GetManifestResourceStream(Location)!);
            return reader.ReadToEnd().Replace("\r\n", "\n");
        }

        public TypedTable Parse(int layer = 0) =>
            IsBuiltIn
                ? ParsedBuiltIns.Get($"{Location} {-layer}", () => TypedTable.Parse(Text(), Source, folder: null, layer).Values)
                : TypedTable.Parse(Text(), Source, Path.GetDirectoryName(Location) ?? "", layer);

        public IReadOnlyList<string> Aliases() => Parse().OptionalTexts("aliases") ?? [];

        public bool IsSameAs(Entry other) => IsBuiltIn == other.IsBuiltIn && Path.GetFullPath(Location) == Path.GetFullPath(other.Location);
    }
}
