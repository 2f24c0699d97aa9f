namespace Sariya;

/// <summary>Sariya does not apply IS 13920, and says so wherever a member's forces include earthquake.</summary>
internal static class Earthquake
{
    public const string Warning = "Its forces look seismic, and IS 13920 is NOT checked: ductile detailing, capacity shear, "
        + "confinement and joints remain to be designed.";

    /// <summary>For the head of a job; none if no member is affected.</summary>
    public static IReadOnlyList<string> Alerts(IEnumerable<Member> members) => members.Count(member => member.Seismic) is > 0 and var count
        ? [$"SEISMIC: the forces of {count} {(count == 1 ? "member" : "members")} look as if they include earthquake, "
            + "and IS 13920 is NOT checked. "
            + "A pass here is to IS 456 only. Ductile detailing, capacity shear, confinement and joints remain to be designed."]
        : [];
}
