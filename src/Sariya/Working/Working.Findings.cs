using System.Runtime.CompilerServices;

namespace Sariya;

internal sealed partial class Working
{
    public Findings Findings
    {
        get => field ?? throw new InvalidOperationException("A finding made with Working.Off would be lost.");
        private init;
    } = new();

    /// <summary>Requires <paramref name="demand"/> to be no more than <paramref name="capacity"/>.</summary>
    public bool Check(Rule rule, Term demand, Term capacity, string clause, string? place = null)
    {
        var check = new Check(rule, demand.Value, capacity.Value, clause, place);
        Findings.Checks.Add(check);
        entries?.Add(new CheckEntry(check, demand.Expression, capacity.Expression));
        return check.Passed;
    }

    /// <summary>
    /// Puts a quantity among the result's values, as a magnitude in <paramref name="unit"/>. The first report of a key stands.
    /// </summary>
    public void Report(string key, Term value, Unit unit) => Findings.Values.Add((key, Math.Abs(unit.Show(value.Value))));

    public void Warn(string text) => Findings.Warn(text);

    public void NotChecked(Omission omission) => Findings.Omit(omission);

    /// <summary>Refuses the member, for a reason that only calculation could show. The caller then stops.</summary>
    public void Refuse(string key, string message) => Findings.Refuse(new InputError(key, message));

    /// <summary>States something taken for want of an input. The sheet lists these under its basis of design.</summary>
    public void Assume(string text)
    {
        if (IsRecording)
        {
            Findings.Assume(text);
        }
    }

    public void Assume([InterpolatedStringHandlerArgument("")] Prose text) => Assume(text.ToString());
}
