using Microsoft.AspNetCore.Http;
using Sariya.Reports;

namespace Sariya.Workbench;

/// <summary>The page's scripts and styles, from inside the program.</summary>
internal static class EmbeddedAssets
{
    public static Task Serve(HttpContext context)
    {
        var name = (string)context.Request.RouteValues["name"]!;
        context.Response.Headers.CacheControl = "no-cache";
        var result = name == "sheet.css" ? Results.Text(HtmlSheet.Css, TypeOf(name))
            : typeof(EmbeddedAssets).Assembly.GetManifestResourceStream(name) is { } content ? Results.Stream(content, TypeOf(name))
            : Results.NotFound();
        return result.ExecuteAsync(context);
    }

    private static string TypeOf(string name) => Path.GetExtension(name) switch
    {
        ".css" => "text/css; charset=utf-8",
        ".js" => "text/javascript; charset=utf-8",
        _ => "image/svg+xml",
    };
}
