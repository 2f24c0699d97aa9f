using Microsoft.AspNetCore.Http;

namespace Sariya.Workbench;

/// <summary>Keeps other sites in the user's browser away from the workbench, and the workbench away from other hosts.</summary>
internal static class Guard
{
    private const string Policy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'self'; form-action 'none'; frame-ancestors 'none'";

    public static Task Screen(HttpContext context, RequestDelegate next)
    {
        var (request, response) = (context.Request, context.Response);
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        if (IsOwnHost(request.Host) && IsOwnOrigin(request))
        {
            return next(context);
        }

        response.StatusCode = StatusCodes.Status403Forbidden;
        response.ContentType = "text/plain";
        return response.WriteAsync("The workbench answers only its own pages. Open the address that `sariya serve` printed.");
    }

    /// <summary>Any other name that leads here is a stranger's, pointed at loopback.</summary>
    private static bool IsOwnHost(HostString host) => host.Host is "127.0.0.1" or "localhost";

    /// <summary>Browsers give the origin of every socket and script request. Another site may link to the page, and no more.</summary>
    private static bool IsOwnOrigin(HttpRequest request) => request.Headers.Origin.Count > 0
        ? request.Headers.Origin == $"http://{request.Host}"
        : request.Headers["Sec-Fetch-Site"].ToString() is "" or "none" or "same-origin" || request.Headers["Sec-Fetch-Dest"] == "document";
}
