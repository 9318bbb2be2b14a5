namespace CncRoughing.Cutting;

/// <summary>A straight piece of an operation's feed path. Radii are the programmed point's, and may pass the axis.</summary>
/// <param name="Depth">How deep it cuts; 0 in air.</param>
/// <param name="RapidSecondsBefore">The rapids since the piece before, during which the spindle can change speed; 0 within a pass.</param>
internal readonly record struct CutPiece(double Length, double StartRadius, double EndRadius, double Depth, double RapidSecondsBefore = 0)
{
    /// <summary>Where it lies along the work. A piece that is not placed runs towards the chuck.</summary>
    public double StartZ { get; init; }

    public double EndZ { get; init; }

    /// <summary>The most that its pass takes off, which sets its force; null if that is the cut's own depth.</summary>
    public double? PassDepth { get; init; }

    /// <summary>The runs of pieces between rapids. They lie end to end in one array.</summary>
    public static List<ArraySegment<CutPiece>> Passes(IReadOnlyList<CutPiece> pieces)
    {
        var all = pieces.ToArray();
        List<ArraySegment<CutPiece>> passes = [];
        var first = 0;
        for (var i = 1; i < all.Length; i++)
        {
            if (all[i].RapidSecondsBefore <= 0)
                continue;
            passes.Add(new(all, first, i - first));
            first = i;
        }

        passes.Add(new(all, first, all.Length - first));
        return passes;
    }
}
