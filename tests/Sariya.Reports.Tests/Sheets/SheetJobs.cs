using System.Text;

namespace Sariya.Reports.Tests.Sheets;

/// <summary>Members and jobs for the tests of the sheet.</summary>
internal static class SheetJobs
{
    public const string Hostile = "</script></style><img src=x onerror=alert(1)>\"&$tau_v$";

    public static BeamSection Section { get; } = SiteJobs.Section with { Shear = 180 * KiloNewton };

    /// <summary>Two 12 mm bars resist about 0.87 × 500 × 226 × 545 = 54 kNm, against 240.</summary>
    public static MemberResult Failing =>
        (Section with { Id = "Weak", BottomBars = Bars.Parse("2-12"), TopBars = Bars.Parse("2-12"), Stirrups = Stirrups.Parse("2L-8 @ 100") }).Check();

    public static MemberResult Invalid => (Section with { Id = "Slip", Width = 0.3 }).Design();

    public static Job JobOf(params IEnumerable<MemberResult> results) => SiteJobs.Of([.. results]);

    public static Job Seeded(string type, int count) => JobOf(Samples.Seeded(type, count).Select(member => member.Design()));

    public static Job Many(int count) => JobOf(Enumerable.Range(1, count).Select(i => (Section with { Id = $"B{i}" }).Design()));

    public static byte[] Bytes(this ReportFile file) => SiteJobs.Bytes(file.Write);

    public static ReportFile File(this Job job, string name) => new ReportFiles(job).Files.Single(file => file.Name == name);

    public static string Html(this Job job, string name = "report.html") => Encoding.UTF8.GetString(job.File(name).Bytes());

    public static string Text(MemberResult result, int width = 100)
    {
        using var text = new StringWriter { NewLine = "\n" };
        TextSheet.Write(text, result, width);
        return text.ToString();
    }
}
