using CncRoughing.Cutting;
using CncRoughing.Geometry;
using CncRoughing.Shop;

namespace CncRoughing.Simulation;

/// <summary>What it takes to cut a chip with a new edge, by Kienzle's formula.</summary>
/// <param name="Force">The main cutting force, N; for a drill, that of both lips.</param>
/// <param name="Torque">That the spindle must keep up, N·m.</param>
/// <param name="Power">That it must keep up at the cut, kW.</param>
internal readonly record struct ChipLoad(double Force, double Torque, double Power)
{
    public const int DrillLips = 2;

    private const double NewtonMetresAMinutePerKilowatt = 60_000;

    public static ChipLoad Of(Engagement chip, Tool tool, Material material)
    {
        var edges = tool is Drill ? DrillLips : 1;
        var force = edges * new CuttingForce(material, tool, chip.EnteringAngle).Newtons(chip.FeedPerTurn, chip.Depth);
        var lasting = force * chip.LastingShare;

        // After a deep cut the mean is still that of deep chips, which a round edge cuts more easily for their size than it does a graze.
        if (chip.LastingShare > 1 && tool is TurningTool { IsRound: true } round)
        {
            var meanDepth = chip.LastingShare * chip.Depth;
            lasting = new CuttingForce(material, round, round.EnteringAngleAt(meanDepth)).Newtons(chip.FeedPerTurn, meanDepth);
        }

        return new(
            force,
            lasting * chip.MeanDiameter / 2 / Metric.MillimetresPerMetre,
            lasting * chip.Speed / NewtonMetresAMinutePerKilowatt
        );
    }
}
