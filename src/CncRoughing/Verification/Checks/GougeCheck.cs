using CncRoughing.Diagnostics;
using CncRoughing.Geometry;
using CncRoughing.Shop;
using CncRoughing.Simulation;

namespace CncRoughing.Verification;

/// <summary>Measures how far feeds go into the part, for as long as it is in the chuck.</summary>
internal sealed class GougeCheck(CheckContext context, FinishedPart part) : StepCheck(context)
{
    // Whether the last chord gouged.
    private bool _isGouging;

    public override void OnReport(SimulationReport report)
    {
        if (report is not FeedRun(var tool, var path) || part.PartedFrom(Lathe.Stock) is not null)
            return;
        if (path.Count > 1 && StaysClear(tool, path))
        {
            _isGouging = false;
            return;
        }

        var from = 0;
        while (from < path.Count)
        {
            // The move that starts a gouge is named exactly; the tiny ones that carry it on are measured together.
            var to = from + 1;
            while (_isGouging && to < path.Count && path.Slice(from, to + 1 - from).IsStraight(Tolerance.Resolution))
                to++;
            CheckStraight(tool, path.Slice(from, to - from));
            from = to;
        }
    }

    // One look at a shape that holds the whole run spares one for each of its chords.
    private bool StaysClear(MountedTool tool, Chords path)
    {
        var hull = tool.GougingCutter.HullAlong(path.Points);
        return hull.Bounds.MinR >= 0 && !EntersPart(hull);
    }

    private void CheckStraight(MountedTool tool, Chords path)
    {
        var (from, to) = (path.Points[0], path.Points[^1]);
        _isGouging = false;
        var core = tool.GougingCutter.Swept(from, to);
        if (EntersPart(core))
            Measure(tool, tool.Cutter.Swept(from, to), path);

        var cutsFarSide = core.Bounds.MinR < 0 && tool.Tool is not Drill;
        if (cutsFarSide && EntersPart(tool.PastCentre(core)))
            Measure(tool, tool.PastCentre(tool.Cutter.Swept(from, to)), path);
    }

    private bool EntersPart(ConvexPolygon shape) =>
        !shape.IsEmpty && (part.Boundary.Crosses(shape) || part.Boundary.Contains(shape.Points[0]));

    private void Measure(MountedTool tool, ConvexPolygon swept, Chords path)
    {
        var (depth, at) = DepthGauge.Inside(part.Boundary, Context.Cancellation).Measure(swept);
        Context.Figures.Gouge = Math.Max(Context.Figures.Gouge, depth);
        if (depth <= Tolerance.Gouge)
            return;
        _isGouging = true;
        FindingText text = remarks => CheckMessages.Gouge(NameOf(tool), depth, at, remarks);
        foreach (var line in LinesInPart(tool, path).DefaultIfEmpty(path.Moves[0].Line))
            Findings.Add(FindingKind.Gouge, tool.Tool.Number, line, at, text, depth);
    }

    // Which of the moves that were measured together go into the part.
    private List<int> LinesInPart(MountedTool tool, Chords path)
    {
        var lines = new List<int>();
        for (var i = 0; i < path.Count; i++)
        {
            if (path.Count == 1 || EntersPart(tool.ScrappingCutter.Swept(path.Points[i], path.Points[i + 1])))
                lines.Add(path.Moves[i].Line);
        }

        return lines;
    }
}
