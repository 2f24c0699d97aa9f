using System.Net;
using System.Net.NetworkInformation;
using System.Net.WebSockets;

namespace Sariya.Workbench.Tests;

/// <summary>Every request here goes to this test's own server on 127.0.0.1. Other names appear only in headers.</summary>
public sealed class GuardTests : IAsyncLifetime
{
    private readonly Desk desk = new();
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private Server server = null!;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    private string OwnOrigin => server.Address.GetLeftPart(UriPartial.Authority);

    public async ValueTask InitializeAsync() => server = await Server.Start(desk);

    public async ValueTask DisposeAsync()
    {
        client.Dispose();
        await server.DisposeAsync();
        desk.Dispose();
    }

    [Fact]
    public void It_listens_on_loopback_alone() =>
        IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(listener => listener.Port == server.Address.Port)
            .Select(listener => listener.Address).ShouldBe([IPAddress.Loopback]);

    [Theory]
    [InlineData("Host", "localhost", HttpStatusCode.OK)]
    [InlineData("Host", "other.example", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1.other.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://other.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Sec-Fetch-Site", "same-origin", HttpStatusCode.OK)]
    [InlineData("Sec-Fetch-Site", "cross-site", HttpStatusCode.Forbidden)]
    public async Task Other_hosts_and_origins_are_refused(string header, string value, HttpStatusCode expected)
    {
        foreach (var path in new[] { "/", "/assets/blazor.web.js", "/_blazor/negotiate" })
        {
            var method = path == "/_blazor/negotiate" ? HttpMethod.Post : HttpMethod.Get;
            using var request = new HttpRequestMessage(method, new Uri(server.Address, path)) { Headers = { { header, value } } };
            using var response = await client.SendAsync(request, Cancellation);
            response.StatusCode.ShouldBe(expected, path);
        }
    }

    [Fact]
    public async Task The_socket_opens_for_its_own_origin_only()
    {
        using var own = await Connect(OwnOrigin);
        own.State.ShouldBe(WebSocketState.Open);
        (await Should.ThrowAsync<WebSocketException>(() => Connect("http://other.example"))).Message.ShouldContain("403");
    }

    [Fact]
    public async Task The_page_may_load_nothing_from_elsewhere_and_may_not_be_framed()
    {
        using var response = await client.GetAsync(server.Address, Cancellation);
        var policy = response.Headers.GetValues("Content-Security-Policy").ShouldHaveSingleItem();
        policy.ShouldStartWith("default-src 'self';");
        policy.ShouldContain("frame-ancestors 'none'");
    }

    [Theory]
    [InlineData("/office.yaml")]
    [InlineData("/assets/office.yaml")]
    [InlineData("/Sariya.Web.dll")]
    public async Task No_file_is_served_from_the_disk(string path)
    {
        desk.Write("office.yaml", Desk.Project);
        using var response = await client.GetAsync(new Uri(server.Address, path), Cancellation);
        response.StatusCode.ShouldBe(HttpStatusCode.NotFound);
    }

    private async Task<ClientWebSocket> Connect(string origin)
    {
        var socket = new ClientWebSocket();
        socket.Options.SetRequestHeader("Origin", origin);
        await socket.ConnectAsync(new UriBuilder(server.Address) { Scheme = "ws", Path = "/_blazor" }.Uri, client, Cancellation);
        return socket;
    }
}
