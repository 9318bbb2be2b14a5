using System.Text.Json.Nodes;
using CncRoughing.Cutting;
using CncRoughing.Diagnostics;

namespace CncRoughing.Application;

/// <summary>What became of one part of a folder. It lets go of the plan, so that a large folder takes little memory.</summary>
/// <param name="Outcome">What planning it alone would have ended with.</param>
/// <param name="Json">What planning it alone would have given; null unless the request keeps it.</param>
internal sealed record PartOutcome(string File, string Name, Outcome Outcome, JsonObject? Json)
{
    public Failure? Failure { get; private init; }

    public IReadOnlyList<string> Programs { get; private init; } = [];

    public IReadOnlyList<Diagnostic> Warnings { get; private init; } = [];

    public string Roughing { get; private init; } = "";

    public double? Seconds { get; private init; }

    public PartCost? Cost { get; private init; }

    /// <summary>The fixed words of the summary's column <c>result</c>.</summary>
    public string Result =>
        Outcome switch
        {
            Outcome.Done => "done",
            Outcome.DoneInPart => "done in part",
            Outcome.Unsafe => "not safe",
            Outcome.Refused => "refused",
            _ => "fault",
        };

    public string ProgramNames => string.Join(", ", Programs.Select(Path.GetFileName));

    public static PartOutcome Of(string file, Failure failure) =>
        new(file, Path.GetFileNameWithoutExtension(file), failure.Outcome, failure.ToJson())
        {
            Failure = failure,
            Warnings = failure.Doubts,
        };

    public static PartOutcome Of(string file, SavedPlan saved, bool keepsJson)
    {
        var planned = saved.Planned;
        var json = keepsJson ? PlanJson.Of(planned, saved.Paths) : null;
        if (planned.Failure is { } failure)
            return Of(file, failure) with { Json = json };

        return new(file, planned.Job.Name, planned.Outcome, json)
        {
            Programs = saved.Paths,
            Warnings = planned.Warnings,
            Roughing = planned.Plan.Chosen.Name,
            Seconds = planned.Seconds,
            Cost = planned.Cost,
        };
    }
}
