using CncRoughing.Cutting;
using CncRoughing.Geometry;
using CncRoughing.Shop;

namespace CncRoughing.Planning;

/// <summary>
/// The work in front of the jaws as a row of rings, which follows one step of the process from pass to pass. The rings end wherever
/// the stock has a corner before or after the step, so each feed move has only to turn down those that it runs over.
/// </summary>
internal sealed class SlicedWork
{
    private const int LeastSlices = 16;
    private const int MostSlicesOfSlope = 20;
    private const double ThinnestSlice = 0.05;

    // A slope is sliced so that its radius changes by about this share from one ring to the next.
    private const double RadiusStep = 0.05;

    private readonly double[] _ends;
    private readonly double[] _middles;
    private readonly double[] _outer;
    private readonly double[] _inner;

    /// <param name="after">Gives only its corners.</param>
    public SlicedWork(Stock stock, Stock after, double jawZ)
    {
        _ends = Ends([stock.Outside, stock.Inside, after.Outside, after.Inside], jawZ, stock.Front);
        var count = _ends.Length - 1;
        _middles = new double[count];
        _outer = new double[count];
        _inner = new double[count];
        for (var i = 0; i < count; i++)
        {
            _middles[i] = (_ends[i] + _ends[i + 1]) / 2;
            _outer[i] = Math.Max(0, stock.Outside.HeightAt(_middles[i]));
            _inner[i] = Math.Clamp(-stock.Inside.HeightAt(_middles[i]), 0, _outer[i]);
        }
    }

    private SlicedWork(SlicedWork original)
    {
        _ends = original._ends;
        _middles = original._middles;
        _outer = [.. original._outer];
        _inner = [.. original._inner];
    }

    public int Count => _middles.Length;

    public SlicedWork Copy() => new(this);

    /// <summary>The work as it is now. It ends at the first ring that has been cut right through.</summary>
    public Beam Beam(Material material, bool isPropped)
    {
        List<BeamSection> sections = [];
        for (var i = 0; i < _middles.Length && _outer[i] > _inner[i] + Tolerance.Resolution; i++)
        {
            var section = new BeamSection(_ends[i + 1] - _ends[i], _outer[i], _inner[i]);
            if (i > 0 && _outer[i] == _outer[i - 1] && _inner[i] == _inner[i - 1])
                sections[^1] = section with { Length = sections[^1].Length + section.Length };
            else
                sections.Add(section);
        }

        return new(sections, material, isPropped);
    }

    public void Remove(CutPiece piece, Cut cut)
    {
        // The part's fall from its bar is no breach, a thread is shallow, and a face groove leaves both surfaces as they are.
        if (piece.Depth <= 0 || cut.Kind is OperationKind.PartOff or OperationKind.Thread || cut.Tool.Side == Side.Face)
            return;

        var back = Math.Min(piece.StartZ, piece.EndZ);
        var front = Math.Max(piece.StartZ, piece.EndZ);
        var deepest =
            cut.Tool.Side == Side.Inside ? Math.Max(piece.StartRadius, piece.EndRadius) : Math.Min(piece.StartRadius, piece.EndRadius);
        switch (cut.Tool)
        {
            case Drill drill:
                Turn(Side.Inside, back + (drill.Diameter / 2), double.PositiveInfinity, _ => drill.Diameter / 2);
                break;
            case GroovingBlade blade:
                Turn(blade.Side, front, back + blade.Width, _ => deepest);
                break;
            case TurningTool tool when front - back < Tolerance.Resolution:
                var far = back + (Math.Sign(tool.TipToNoseCentre.Z) * (piece.PassDepth ?? piece.Depth));
                Turn(tool.Side, Math.Min(back, far), Math.Max(back, far), _ => deepest);
                break;
            case TurningTool tool:
                var slope = (piece.EndRadius - piece.StartRadius) / (piece.EndZ - piece.StartZ);
                var toCentre = tool.TipToNoseCentre.Z;
                var start = piece.StartZ + toCentre;
                Turn(tool.Side, back + toCentre, front + toCentre, z => piece.StartRadius + (slope * (z - start)));
                break;
        }
    }

    private static double[] Ends(Skyline[] surfaces, double back, double front)
    {
        List<double> corners = [];
        for (var i = 1; i < LeastSlices; i++)
            corners.Add(back + ((front - back) * i / LeastSlices));
        foreach (var surface in surfaces)
        {
            foreach (ref readonly var roof in surface.Touching(back, front))
            {
                var rise = (roof.Top - roof.Bottom) / Math.Max(Math.Abs(roof.Top), ThinnestSlice);
                var count = (int)Math.Clamp(Math.Ceiling(rise / RadiusStep), 1, MostSlicesOfSlope);
                for (var i = 0; i < count; i++)
                    corners.Add(roof.Left + ((roof.Right - roof.Left) * i / count));
            }
        }

        corners.Sort();
        List<double> ends = [back];
        foreach (var z in corners)
        {
            if (z > ends[^1] + ThinnestSlice && z < front - ThinnestSlice)
                ends.Add(z);
        }

        return [.. ends, Math.Max(back, front)];
    }

    private void Turn(Side side, double back, double front, Func<double, double> radiusAt)
    {
        var found = _middles.AsSpan().BinarySearch(back);
        for (var i = found < 0 ? ~found : found; i < _middles.Length && _middles[i] <= front; i++)
        {
            if (side == Side.Inside)
                _inner[i] = Math.Max(_inner[i], radiusAt(_middles[i]));
            else
                _outer[i] = Math.Min(_outer[i], radiusAt(_middles[i]));
        }
    }
}
