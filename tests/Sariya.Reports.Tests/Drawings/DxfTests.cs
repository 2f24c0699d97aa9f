using System.Text;
using System.Text.Json;

namespace Sariya.Reports.Tests;

public class DxfTests
{
    private const string Script = """
        import json, sys
        from ezdxf import recover
        from ezdxf.lldxf.encoding import decode_dxf_unicode
        doc, audit = recover.readfile(sys.argv[1])
        space = doc.modelspace()
        print(json.dumps({
            "Faults": [fault.message for fault in audit.errors + audit.fixes],
            "UndefinedLayers": sorted({e.dxf.layer for e in space if e.dxf.layer == "0" or e.dxf.layer not in doc.layers}),
            "Texts": [decode_dxf_unicode(text.dxf.text) for text in space.query("TEXT")],
            "Dimensions": [{"Measured": d.get_measurement(), "Said": doc.blocks[d.dxf.geometry].query("TEXT")[0].dxf.text}
                           for d in space.query("DIMENSION")],
        }))
        """;

    [Fact]
    public void Every_kind_passes_the_audit_and_its_dimensions_measure_what_they_say()
    {
        var reading = Read(SiteJobs.Of([.. SiteJobs.EveryKind.Results, .. SiteJobs.Failures]));

        reading.Faults.ShouldBeEmpty();
        reading.UndefinedLayers.ShouldBeEmpty();
        reading.Dimensions.Length.ShouldBeGreaterThan(2 * SiteJobs.EveryKind.Results.Count);
        foreach (var (measured, said) in reading.Dimensions)
        {
            double.Parse(said.Split(' ')[^1], System.Globalization.CultureInfo.InvariantCulture).ShouldBe(measured, 0.501);
        }
    }

    [Fact]
    public void A_section_is_full_size() =>
        Read(SiteJobs.Of(SiteJobs.Section.Design())).Dimensions.Select(dimension => Math.Round(dimension.Measured, 3))
            .Order().ShouldBe([300, 600]);

    [Fact]
    public void A_name_cannot_end_the_file_or_lose_its_letters()
    {
        var reading = Read(SiteJobs.Of((SiteJobs.Section with { Id = "बीम $a$\n0\nEOF" }).Design()));

        reading.Faults.ShouldBeEmpty();
        reading.Texts.ShouldContain("बीम $a$ 0 EOF");
    }

    [Theory]
    [InlineData("0.8 %", "0.8 %")]
    [InlineData("230 × 450, 5%°", "230 x 450, 5%%%%%d")]
    [InlineData("%%c", "%%%%%%c")]
    [InlineData(@"\U+0041^J", @"\U+005CU+0041^ J")]
    public void Nothing_in_a_name_is_taken_for_a_code(string text, string escaped) => DxfText.Escape(text).ShouldBe(escaped);

    [Fact]
    public void A_failed_member_is_marked_on_the_warnings_layer() =>
        Encoding.ASCII.GetString(SiteJobs.Bytes(stream => DxfDrawings.Write(SiteJobs.Of(SiteJobs.Failures.First()), stream)))
            .Split("\r\n0\r\nTEXT\r\n")
            .ShouldContain(entity => entity.StartsWith("8\r\nWARNINGS", StringComparison.Ordinal)
                && entity.Contains("\r\nNOT FOR CONSTRUCTION\r\n"));

    private static Reading Read(Job job) =>
        JsonSerializer.Deserialize<Reading>(OutsideTool.WithEzdxf(Script, SiteJobs.Bytes(stream => DxfDrawings.Write(job, stream))))!;

    private sealed record Reading(string[] Faults, string[] UndefinedLayers, string[] Texts, Measurement[] Dimensions);

    private sealed record Measurement(double Measured, string Said);
}
