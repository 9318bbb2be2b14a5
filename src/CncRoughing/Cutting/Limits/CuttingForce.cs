using CncRoughing.Shop;

namespace CncRoughing.Cutting;

/// <summary>Kienzle's main cutting force for one edge in one material: Fc = kc1·b·h^(1−z).</summary>
internal readonly struct CuttingForce
{
    private const double NewtonMetresAMinutePerKilowatt = 60_000;

    private readonly double _exponent;
    private readonly double _atUnitFeedAndDepth;

    /// <param name="enteringAngle">Of a turning tool. Other tools meet the work in only one way.</param>
    public CuttingForce(Material material, Tool tool, double enteringAngle)
    {
        var edgeToFeed = tool switch
        {
            TurningTool => enteringAngle,
            Drill drill => drill.PointAngle / 2,
            _ => ToolLimits.SquareEdge,
        };
        var sine = ToolLimits.Sine(edgeToFeed);

        // A drill's two lips each take half the feed and act at half its radius: together, one such lip at the rim.
        var share = tool is Drill ? 0.5 : 1;
        _exponent = 1 - material.KienzleZ;
        _atUnitFeedAndDepth = material.Kc1 / sine * Math.Pow(share * sine, _exponent);
    }

    public double Newtons(double feed, double depth) => AtUnitFeed(depth) * Math.Pow(feed, _exponent);

    /// <summary>kW at the cut.</summary>
    public double Power(double speed, double feed, double depth) => Kilowatts(Newtons(feed, depth), speed);

    public double FeedAt(double power, double speed, double depth) => Math.Pow(power / Kilowatts(AtUnitFeed(depth), speed), 1 / _exponent);

    public double FeedAtForce(double newtons, double depth) => Math.Pow(newtons / AtUnitFeed(depth), 1 / _exponent);

    public double DepthAt(double power, double speed, double feed) => power / Power(speed, feed, 1);

    private static double Kilowatts(double newtons, double speed) => newtons * speed / NewtonMetresAMinutePerKilowatt;

    private double AtUnitFeed(double depth) => _atUnitFeedAndDepth * depth;
}
