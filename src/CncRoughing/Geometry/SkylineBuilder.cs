namespace CncRoughing.Geometry;

/// <summary>Builds a skyline from left to right, rejoining pieces that belong to one line or arc.</summary>
/// <param name="room">Where the roofs are gathered, until there are more than it holds.</param>
internal ref struct SkylineBuilder(Span<Roof> room)
{
    // Two lines that meet and run on within this distance, in mm, are one.
    private const double SameLine = 1e-9;

    private Span<Roof> _roofs = room;
    private int _count;

    // The roof that was last added to, and the stretch of it that has been taken so far.
    private Roof _open;
    private double _left = double.NaN;
    private double _right = double.NaN;

    /// <summary>Adds the stretch of a roof between two Z values.</summary>
    public void Add(in Roof roof, double left, double right)
    {
        var carriesOn =
            left == _right
            && roof.Curve.Start == _open.Curve.Start
            && roof.Curve.End == _open.Curve.End
            && roof.Curve.Sweep == _open.Curve.Sweep;
        if (!carriesOn)
        {
            Close();
            _open = roof;
            _left = left;
        }

        _right = right;
    }

    public Skyline ToSkyline()
    {
        Close();
        return new(_roofs[.._count].ToArray());
    }

    private static bool AreOneLine(in Segment first, in Segment second)
    {
        if (first.IsArc || second.IsArc || !first.End.IsNear(second.Start, SameLine))
            return false;
        var chord = second.End - first.Start;
        return Math.Abs(chord.Cross(first.End - first.Start)) <= SameLine * chord.Length;
    }

    private void Close()
    {
        if (!(_right > _left))
            return;
        var roof = _open.Between(_left, _right);
        if (_count > 0 && AreOneLine(_roofs[_count - 1].Curve, roof.Curve))
            _roofs[_count - 1] = new(Segment.Line(_roofs[_count - 1].Curve.Start, roof.Curve.End));
        else
            Append(roof);
    }

    private void Append(in Roof roof)
    {
        if (_count == _roofs.Length)
        {
            var larger = new Roof[2 * _count];
            _roofs.CopyTo(larger);
            _roofs = larger;
        }

        _roofs[_count++] = roof;
    }
}
