using CncRoughing.Formats;
using CncRoughing.Posts;
using CncRoughing.Shop;

namespace CncRoughing.Tests.Formats;

public class BuiltInCacheTests
{
    public static TheoryData<string> Turrets => [.. Catalog.Entries(Catalog.Tools, null).Select(entry => entry.Name)];

    [Fact]
    public void Jobs_share_the_reading_of_a_built_in_file()
    {
        var first = Load("machine=haas-st10");
        var second = Load("machine=haas-st10");

        Assert.Same(first.Machine, second.Machine);
        Assert.Same(first.Turret, second.Turret);
        Assert.Same(PostFile.Read(first.Post), PostFile.Read(second.Post));
    }

    [Fact]
    public void What_a_job_lays_over_a_built_in_file_holds_for_that_job_alone()
    {
        static (double, double, int) Read(Job job) =>
            (job.Machine.MaxRpm, job.Turret[0].SpeedFactor, PostFile.Read(job.Post).ProgramNumber);
        var before = Read(Load());

        var changed = Read(Load("machine.spindle.max_rpm=1234", "tools.T1.speed_factor=0.5", "post.program_number=77"));

        Assert.Equal((1234, 0.5, 77), changed);
        Assert.NotEqual(changed, before);
        Assert.Equal(before, Read(Load()));
    }

    [Fact]
    public void A_shops_file_with_a_built_in_name_is_read_anew_each_time()
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch.PathOf("machines"));
        var job = scratch.Write("pin.toml", "machine = 'romi-e320'\nprofile = [[0, 20], [-30, 20]]");
        double MaxRpmAfterSaving(int rpm)
        {
            scratch.Write("machines/romi-e320.toml", $"extends = 'romi-e320'\n[spindle]\nmax_rpm = {rpm}");
            return JobFile.Load(job).Machine.MaxRpm;
        }

        Assert.Equal([3100, 3200], [MaxRpmAfterSaving(3100), MaxRpmAfterSaving(3200)]);
        Assert.Equal(MachineFile.Read(Catalog.Open(Catalog.Machines, "romi-e320")).MaxRpm, Load().Machine.MaxRpm);
    }

    [Theory]
    [MemberData(nameof(Turrets))]
    public void A_kept_turret_is_the_one_that_each_machine_and_material_would_read(string turret)
    {
        string[] sides = ["rear", "front"];
        foreach (var material in Catalog.Entries(Catalog.Materials, null))
        {
            foreach (var side in sides)
            {
                var job = Load($"tools={turret}", $"material={material.Name}", $"machine.turret.side={side}");

                Assert.Equal(Turret.Read(Catalog.Open(Catalog.Tools, turret), job.Machine, [material.Name]), job.Turret);
            }
        }
    }

    [Fact]
    public void A_kept_turret_is_still_refused_by_a_machine_with_too_few_stations()
    {
        Load();

        var refusal = Assert.Throws<InputException>(() => Load("machine.turret.stations=1"));

        Assert.Equal(ShopMessages.StationPastTurret("", 1).Code, refusal.Diagnostic.Code);
    }

    private static Job Load(params string[] settings) => JobFile.Load(null, settings.Select(Setting.Parse));
}
