using CompositeShear.Rules;

namespace CompositeShear.Tests.Rules.LoadCases;

public class LoadCaseTests
{
    [Fact]
    public void Each_rule_set_reports_the_case_that_governs_it()
    {
        var check = Check("d: 10 mm", "name: A, V: 6 kN, T: 2 kN", "name: B, V: 4 kN, T: 10 kN", "name: C, V: 2 kN");

        Assert.Equal(("A", 0.75), (check.Of("shear").LoadCase, check.Of("shear").Utilization));
        Assert.Equal(("B", 0.5), (check.Of("tension").LoadCase, check.Of("tension").Utilization));
        Assert.Equal([0.75, 0.5, 0.25], check.Of("shear").Cases.Select(each => each.Utilization));
        Assert.Equal(
            [Status.Pass, Status.Pass, Status.NotRequired],
            check.Of("combined").Cases.Select(each => each.Status)
        );
        Assert.Equal(2, check.Of("shear").Cases[2].Calculation["V"].In("kN"));
    }

    [Fact]
    public void A_case_with_no_verdict_is_not_hidden_by_one_that_passes()
    {
        var shear = Check("d: 10 mm", "name: A, V: 7.9 kN", "name: B, V: 1 kN, d: 40 mm").Of("shear");

        Assert.Equal(("B", Status.OutOfScope), (shear.LoadCase, shear.Status));
    }

    [Fact]
    public void A_failure_governs_and_names_the_cases_with_no_verdict()
    {
        var shear = Check("d: 10 mm", "name: A, V: 1 kN, d: 40 mm", "name: B, V: 9 kN").Of("shear");

        Assert.Equal(("B", Status.Fail), (shear.LoadCase, shear.Status));
        Assert.Contains("There is no verdict for A.", shear.Warnings);
    }

    [Fact]
    public void An_input_of_one_case_does_not_linger_in_the_next()
    {
        var shear = Check("d: 10 mm, V: 5 kN", "name: A, phi: 1.0", "name: B").Of("shear");

        Assert.Equal([0.5, 0.625], shear.Cases.Select(each => each.Utilization));
    }

    [Fact]
    public void An_input_for_one_family_reaches_it_alone_and_goes_before_a_plain_one()
    {
        var check = Check("d: 10 mm, pin-shear.phi: 0.5", "name: A, V: 4 kN, T: 5 kN, phi: 1.0");

        Assert.Equal(0.8, check.Of("shear").Utilization);
        Assert.Equal(0.2, check.Of("tension").Utilization);
    }

    [Fact]
    public void Setting_the_members_input_leaves_a_case_its_own()
    {
        var member = Anchors.Pin("d: 10 mm, V: 1 kN", "name: A", "name: B, V: 6 kN").With("V", "4 kN");

        Assert.Equal([0.5, 0.75], Anchors.Library.Check(member).Of("shear").Cases.Select(each => each.Utilization));
    }

    [Fact]
    public void Setting_an_input_for_one_family_names_the_cases_whose_plain_value_it_hides()
    {
        var member = Anchors.Pin("d: 10 mm", "name: A, V: 1 kN, phi: 0.5").With("pin-shear.phi", "1");

        Assert.Contains("phi in these load cases: A (0.5).", Anchors.Library.Check(member).Warnings.Single());
    }

    [Fact]
    public void Setting_an_input_that_only_cases_give_sets_it_in_every_case()
    {
        var member = Anchors.Pin("d: 10 mm", "name: A, V: 1 kN", "name: B, V: 2 kN").With("V", "4 kN");

        Assert.Equal([0.5, 0.5], Anchors.Library.Check(member).Of("shear").Cases.Select(each => each.Utilization));
    }

    [Theory]
    [InlineData("V: 1 kN", "name")]
    [InlineData("name: A, V: 1 kN", "two load cases named 'A'")]
    [InlineData("name: B, VV: 1 kN", "no input 'VV'")]
    [InlineData("name: B, V: 1 mm", "force")]
    [InlineData("name: B, pin-sheer.phi: 1", "pin-shear")]
    [InlineData("name: B, pin-shear.psi: 1", "no input 'psi'")]
    public void A_faulty_case_is_refused_with_its_line(string second, string message)
    {
        var problem = Assert.Throws<InputException>(() => Check("d: 10 mm", "name: A, V: 1 kN", second)).Problems[0];

        Assert.Contains(message, problem.Message);
        Assert.Equal(4, problem.Line);
    }

    [Fact]
    public void More_cases_than_the_limit_are_refused()
    {
        var loads = Enumerable.Range(0, MemberChecker.MostLoadCases + 1).Select(i => new LoadCase($"{i}"));

        var refusal = Assert.Throws<InputException>(() =>
            Anchors.Library.Check(Anchors.Pin("d: 10 mm") with { Loads = [.. loads] })
        );

        Assert.Contains("at most 10000 load cases", refusal.Message);
    }

    private static MemberCheck Check(string inputs, params string[] loads) =>
        Anchors.Library.Check(Anchors.Pin(inputs, loads));
}
