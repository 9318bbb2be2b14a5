using System.Text.RegularExpressions;
using CncRoughing.Application;
using CncRoughing.Cli;
using CncRoughing.Shop;

namespace CncRoughing.Tests.Cli;

public class UsageTests
{
    public static TheoryData<string> Verbs => [.. Usage.All().Select(usage => usage.Name)];

    [Theory]
    [MemberData(nameof(Verbs))]
    public void Help_lists_every_flag_and_an_example_that_parses(string verb)
    {
        var help = Command.Run(verb, "--help");
        var usage = Usage.Of(verb);

        Assert.Equal((0, ""), (help.Exit, help.Error));
        Assert.Equal(help.Output, Command.Run("help", verb).Output);
        Assert.All(usage.Flags, flag => Assert.Matches($"\n  (-o, )?--{flag.LongName} ", help.Output));
        Assert.Contains($"\n  {verb} ", Command.Run("--help").Output);
        var example = Regex.Match(help.Output, "Example: cncrough ([^>\n]*)").Groups[1].Value;
        Assert.IsType(usage.Type, Arguments.Parse([.. Regex.Matches(example, "\"[^\"]*\"|\\S+").Select(word => word.Value.Trim('"'))]));
    }

    [Theory]
    [MemberData(nameof(Verbs))]
    public void The_manual_lists_a_verbs_own_flags_and_none_that_it_lacks(string verb)
    {
        var manual = File.ReadAllText(Repository.File("docs/reference/commands.md"));
        IEnumerable<string> Flags(string text) => Regex.Matches(text, "`(?:-o, )?--([a-z-]+)").Select(match => match.Groups[1].Value);
        IEnumerable<string> Group(string name) =>
            Regex
                .Matches(
                    Regex.Match(manual, $"\n### {name} flags\n.*?\n#", RegexOptions.Singleline | RegexOptions.IgnoreCase).Value,
                    @"\n\|[^|]*"
                )
                .SelectMany(cell => Flags(cell.Value));

        var cell = Regex.Match(manual, $@"\n\| `{verb}[ `][^\n]*\|([^|\n]*)\|\n").Groups[1].Value;
        var listed = Flags(cell).Concat(Regex.Matches(cell, @"\[(\w+)\]").SelectMany(group => Group(group.Groups[1].Value))).Append("json");
        // The job's keys have their own page, which JobKeysTests holds to their declarations.
        var flags = Usage.Of(verb).Flags;
        Assert.Empty(listed.Except(flags.Select(flag => flag.LongName)));
        Assert.Empty(flags.Where(flag => flag.Key is null).Select(flag => flag.LongName).Except(listed));
    }

    [Fact]
    public void The_version_is_on_standard_output() => Assert.Matches(@"^cncrough \d+\.\d+\.\d+\n$", Command.Run("--version").Output);

    [Fact]
    public void No_arguments_is_a_fault_of_usage()
    {
        var run = Command.Run();
        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Equal(Command.Run("--help").Output, run.Error);
    }

    [Theory]
    [InlineData("plna a.dxf", "usage-unknown-verb", "meant", "plan")]
    [InlineData("PLAN a.dxf", "usage-unknown-verb", "meant", "plan")]
    [InlineData("help estimat", "usage-unknown-verb", "meant", "estimate")]
    [InlineData("machine", "usage-unknown-verb", "typed", "machine")]
    [InlineData("--verison", "usage-unknown-verb", "meant", "--version")]
    [InlineData("a.dxf", "usage-unknown-verb.file", "typed", "a.dxf")]
    [InlineData("plan a.dxf --stok 60", "usage-unknown-flag", "meant", "stock")]
    [InlineData("plan a.dxf -stock 60", "usage-unknown-flag", "meant", "stock")]
    [InlineData("plan a.dxf –stock 60", "usage-unknown-flag", "meant", "stock")]
    [InlineData("plan a.dxf --part_off", "usage-unknown-flag", "meant", "part-off")]
    [InlineData("plan a.dxf --o b.nc", "usage-unknown-flag", "meant", "output")]
    [InlineData("estimate a.nc --material 1045", "usage-unknown-flag.of-others", "typed", "--material")]
    [InlineData("plan a.dxf --stock", "usage-flag-value.missing", "flag", "--stock")]
    [InlineData("plan a.dxf --stock= --flip", "usage-flag-value.missing", "flag", "--stock")]
    [InlineData("plan a.dxf --flip=no", "usage-flag-value.unwanted", null, null)]
    [InlineData("plan", "usage-missing", "value", "FILE")]
    [InlineData("estimate", "usage-missing", "value", "PROGRAM")]
    public void A_mistake_gets_its_cure(string line, string code, string argument, string value)
    {
        var plain = Command.Run(line.Split(' '));
        var json = Command.Run([.. line.Split(' '), "--json"]);

        Assert.Equal((2, "", 2), (plain.Exit, plain.Output, json.Exit));
        var error = plain.Diagnostics.Has(code);
        Assert.Equal(value, argument is null ? null : error.Message[argument]);
        Assert.Equal(error.Code, (string)json.Json["error"]["code"]);
    }

    [Theory]
    [InlineData("-20")]
    [InlineData("-20,5")]
    public void A_negative_number_is_a_value(string z) => Assert.Equal([$"split={z}"], SettingsOf("plan", "--split", z, "a.dxf"));

    [Fact]
    public void The_last_use_of_a_flag_counts_and_threads_add_up() =>
        Assert.Equal(
            ["stock=65", "thread=M12 M20"],
            SettingsOf("plan", "--thread=M12", "--stock", "60", "--thread", "M20", "a.dxf", "--stock=65")
        );

    [Fact]
    public void Every_plain_key_is_a_flag_that_sets_it()
    {
        var keys = JobKeys.All.Where(key => key is not TablesKey).Except([JobKeys.Format, JobKeys.Drawing, JobKeys.Output]);
        Assert.All(keys, key =>
        {
            var name = key.Name.Replace('_', '-');
            var isBare = key is SwitchKey { IsUsuallyOn: false };
            Assert.Equal([$"{name}=true"], SettingsOf(["plan", "a.dxf", $"--{name}", .. isBare ? [] : new[] { "true" }]));
        });
    }

    [Fact]
    public void A_repeated_flag_keeps_every_value_and_leaves_the_drawing()
    {
        var plan = (PlanVerb)Arguments.Parse(["plan", "--set", "a=1", "b=2", "a.dxf", "--force", "--set=c=3", "-o", "a.nc"]);
        Assert.Equal(("a.dxf", "a=1 b=2 c=3", true, "a.nc"), (plan.Input, string.Join(' ', plan.Set), plan.Force, plan.Output));
    }

    [Fact]
    public void The_warm_up_makes_its_whole_pin() => Assert.Equal(Outcome.Done, WarmUp.Run().Outcome);

    private static IEnumerable<string> SettingsOf(params string[] args)
    {
        static string TextOf(TypedValue value) =>
            value is TypedValue.Sequence list ? string.Join(' ', list.Items.Select(TextOf)) : ((TypedValue.Scalar)value).Text;
        return ((ShopFlags)Arguments.Parse(args)).Settings().Select(setting => $"{setting.Key}={TextOf(setting.Value)}");
    }
}
