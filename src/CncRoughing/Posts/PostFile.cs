using CncRoughing.Diagnostics;
using CncRoughing.Formats;
using CncRoughing.Shop;

namespace CncRoughing.Posts;

/// <summary>
/// Reads a post's file. A shop may keep a full copy of an old built-in that extends nothing, so the keys that are required here
/// are all that ever can be. A new key is read with an Optional getter and gets its default here, not in the built-in files;
/// a new block gets its default in <see cref="PostBlocks"/>.
/// </summary>
internal static class PostFile
{
    private const int LongestExtension = 8;
    private const int ShortestName = 12;
    private const int LongestName = 200;

    // What is taken for a limit that the post does not set.
    private const int AnyProgramNumber = 99_999_999;
    private const int AnyBlockLength = 10_000;
    private const int AnyDecimals = 7;

    private static readonly BuiltInCache<Post> BuiltIns = new();

    /// <summary>A job's post.</summary>
    public static Post Read(CatalogValues values)
    {
        TypedTable table = values;
        return values.IsPlainBuiltIn ? BuiltIns.Get(values.Stem, () => Read(table)) : Read(table);
    }

    public static Post Read(TypedTable table)
    {
        var dialect = DialectFile.Read(table);
        var limits = table.Table("limits");
        var inch = table.Choice("units", "mm", "inch") == "inch";
        var decimals = limits.Integer("decimals", 2, 6);
        var inchDecimals = limits.Integer("inch_decimals", 3, AnyDecimals);
        var maxDecimals = limits.OptionalInteger("feed_decimals", 2, AnyDecimals) ?? AnyDecimals;
        var usualLeadDecimals = Math.Min(maxDecimals, inch ? inchDecimals + 2 : decimals + 1);
        var maxProgramNumber = limits.OptionalInteger("program_number", 1, AnyProgramNumber) ?? AnyProgramNumber;
        var home = table.Choice<HomeMove>("home");
        var park = table.Choice<HomeMove>("park");
        // Only lists show it, but asking for it makes it a known key.
        table.OptionalText("description");
        var post = new Post
        {
            Source = table.Source,
            Extension = ReadExtension(table),
            Dialect = dialect,
            Blocks = PostBlocks.Read(table.Table("blocks"), dialect),
            ProgramNumber = table.Integer("program_number", 1, maxProgramNumber),
            MaxProgramNumber = maxProgramNumber,
            SequenceStep = table.Integer("sequence_step", 0, 1000),
            MaxSequence = limits.Integer("sequence_number", 999, 999_999_999),
            Inch = inch,
            ArcsByRadius = table.Choice("arcs", "radius", "centre", "center") == "radius",
            WorkOffset = table.Choice("work_offset", dialect.Codes.GetValueOrDefault(Code.WorkOffset) ?? [""]),
            Home = home,
            Park = home == HomeMove.Point ? park : home,
            OptionalStop = table.Flag("optional_stop"),
            Coolant = table.Flag("coolant"),
            CyclesEnterPockets = table.OptionalFlag("cycle_pockets") ?? false,
            LineEnding = ReadLineEnding(table),
            Comments = ReadComments(table, limits, dialect),
            MaxBlockLength = limits.OptionalInteger("block_length", 40, AnyBlockLength) ?? AnyBlockLength,
            Decimals = inch ? inchDecimals : decimals,
            MaxDecimals = maxDecimals,
            LeadDecimals = limits.OptionalInteger("lead_decimals", 2, AnyDecimals) ?? usualLeadDecimals,
            MaxNameLength = limits.OptionalInteger("name_length", ShortestName, LongestName) ?? UsualNameLength(dialect),
            NoseEntry = table.OptionalChoice<NoseEntry>("tool_table") ?? UsualNoseEntry(dialect),
            Tapping = table.OptionalChoice<TapHolding>("tapping") ?? TapHolding.Rigid,
            LowGearRpm = table.OptionalNumber("low_gear_rpm", 0, 100_000) ?? 0,
            MaxThreadFeed = limits.OptionalPositive("thread_feed", 1e6) ?? double.PositiveInfinity,
        };
        table.RefuseUnknownKeys();
        RequireMove(table, "home", post, post.Home);
        RequireMove(table, "park", post, post.Park);
        return post;
    }

    // A copy of a post that is older than these keys still shows its control by its language.
    private static int? UsualNameLength(Dialect dialect) => dialect.Language == Language.Names ? ProgramName.UsualLength : null;

    private static NoseEntry UsualNoseEntry(Dialect dialect) => dialect.Language == Language.OWords ? NoseEntry.Diameter : NoseEntry.Radius;

    private static void RequireMove(TypedTable table, string key, Post post, HomeMove move)
    {
        var block = PostBlocks.NameOf(move);
        if (!post.Has(block))
            throw table.Error(key, PostMessages.PostIncompleteHome(block));
    }

    private static string ReadExtension(TypedTable table)
    {
        var extension = table.Text("extension").TrimStart('.');
        var isPlain = extension.Length is > 0 and <= LongestExtension && extension.All(char.IsAsciiLetterOrDigit);
        return isPlain ? extension : throw table.Error("extension", PostMessages.PostExtension(LongestExtension));
    }

    private static string ReadLineEnding(TypedTable table) =>
        table.Choice("line_ending", "crlf", "lf", "cr") switch
        {
            "crlf" => "\r\n",
            "lf" => "\n",
            _ => "\r",
        };

    private static CommentStyle ReadComments(TypedTable table, TypedTable limits, Dialect dialect) =>
        new(
            dialect.BracketComments,
            UpperCase: table.Choice("comment_case", "upper", "keep") == "upper",
            Length: table.Integer("comment_length", 20, 200),
            // A dash cannot be put into a single character.
            Forbidden: limits.OptionalTexts("not_in_comments")?.Where(text => text.Length > 1).ToList() ?? []
        );
}
