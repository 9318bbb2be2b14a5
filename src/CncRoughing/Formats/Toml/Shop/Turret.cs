using CncRoughing.Diagnostics;
using CncRoughing.Shop;

namespace CncRoughing.Formats;

/// <summary>Reads a turret file: the tools in stations [T1], [T2]..., and a crib of tools to load when a part needs them.</summary>
internal static class Turret
{
    public const string Standard = "standard";

    private const string AnySize = "any_size";

    private static readonly BuiltInCache<IReadOnlyList<Tool>> BuiltIns = new();

    public static IReadOnlyList<Tool> Default(Machine machine) => Read(Catalog.Open(Catalog.Tools, Standard), machine);

    /// <summary>A job's turret. A built-in one has no data for any material, so only the machine bears on it.</summary>
    public static IReadOnlyList<Tool> Read(CatalogValues values, Machine machine, IReadOnlyList<string> material)
    {
        TypedTable file = values;
        if (!values.IsPlainBuiltIn)
            return Read(file, machine, material);
        var hand = UsualTool.HandOf(ToolKind.Turning, machine);
        return BuiltIns.Get($"{values.Stem} {machine.Stations} {hand == Hand.Left}", () => Read(file, machine));
    }

    /// <summary>The tools in their stations, in order, and then the crib as it is listed.</summary>
    /// <param name="material">The names of the work's material and of those that it extends, nearest first.</param>
    public static IReadOnlyList<Tool> Read(TypedTable file, Machine machine, IReadOnlyList<string>? material = null)
    {
        Tool ReadTool(TypedTable table, int? station) =>
            ToolDataTable.Read(WithoutReplaced(table), material ?? [], keys => ToolFile.Read(keys, station, machine));
        file.OptionalText("description");
        List<Tool> tools = [.. ReadStations(file, machine, ReadTool), .. ReadCrib(file, ReadTool)];
        if (file.Keys.FirstOrDefault(key => !file.WasAsked(key)) is { } unknown)
        {
            var suggestion = Names.Suggestion(unknown, ["crib", "description", "extends", "format"]);
            throw file.OriginOf(unknown)
                .Error(
                    suggestion is null ? ShopMessages.TurretUnknownKey(unknown) : ShopMessages.TurretUnknownKeyMisspelt(unknown, suggestion)
                );
        }

        return tools.Count > 0 ? tools : throw file.Origin.Error(ShopMessages.TurretEmpty);
    }

    /// <summary>
    /// Whether the crib has every standard size besides those that it lists. A shop that takes a tool out of the standard crib is
    /// telling what it owns, so its crib has no other sizes unless it says so itself.
    /// </summary>
    public static bool HasAnySize(TypedTable file)
    {
        if (!IsListed(file, "crib"))
            return false;
        var crib = file.Table("crib");
        if (crib.IsTable(AnySize) || crib.OptionalFlag(AnySize) != true)
            return false;
        return !crib.OriginOf(AnySize).IsBuiltIn || !crib.Values.Table.Entries.Values.Any(TakesOff);
    }

    /// <summary>The number in T3, T03 or 3.</summary>
    public static int? StationOf(string typed)
    {
        var digits = typed.AsSpan().Trim().TrimStart("Tt");
        var isNumber = digits.Length is 1 or 2 && !digits.ContainsAnyExceptInRange('0', '9');
        return isNumber && int.TryParse(digits, out var number) && number > 0 ? number : null;
    }

    private static IList<Tool> ReadStations(TypedTable file, Machine machine, Func<TypedTable, int?, Tool> readTool)
    {
        var stations = new SortedList<int, Tool>();
        foreach (var key in file.Keys)
        {
            if (key is not ['T' or 't', ..] || StationOf(key) is not { } number || !IsListed(file, key))
                continue;
            if (number > machine.Stations)
                throw file.Error(key, ShopMessages.StationPastTurret(machine.Name, machine.Stations));
            if (!stations.TryAdd(number, readTool(file.Table(key), number)))
                throw file.Error(key, ShopMessages.StationListedTwice(number));
        }

        return stations.Values;
    }

    private static IEnumerable<Tool> ReadCrib(TypedTable file, Func<TypedTable, int?, Tool> readTool)
    {
        if (!IsListed(file, "crib"))
            return [];
        var crib = file.Table("crib");
        return crib
            .Keys.Where(key => IsListed(crib, key) && (crib.IsTable(key) || !TypedValue.KeyComparer.Instance.Equals(key, AnySize)))
            .Select(key => readTool(crib.Table(key), null));
    }

    // T2 = false takes a tool off a turret that this one extends.
    private static bool TakesOff(TypedValue value) => value is TypedValue.Scalar word && Names.Fold(word.Text) == "false";

    private static bool IsListed(TypedTable table, string key) => table.Value(key) is { } value && !TakesOff(value);

    // A file that gives a tool's kind, or both its codes, describes it anew, and keeps nothing from the files that it extends.
    private static TypedTable WithoutReplaced(TypedTable tool)
    {
        // Looking at the plain values leaves the keys unasked.
        var values = tool.Values.Table.Entries;
        int LayerOf(string key) => values.GetValueOrDefault(key)?.Origin.Layer ?? int.MinValue;

        var bothCodes = LayerOf("insert") == LayerOf("holder") ? LayerOf("insert") : int.MinValue;
        var describedIn = Math.Max(LayerOf("kind"), bothCodes);
        return tool.Without([.. tool.Keys.Where(key => tool.OriginOf(key).Layer < describedIn)]);
    }
}
