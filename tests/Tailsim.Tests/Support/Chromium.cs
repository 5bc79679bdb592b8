using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Tailsim.Tests;

/// <summary>The chromium on the PATH, started when a test first needs it and shared by the tests of a class.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public const string Program = "chromium";

    private const int PatienceInMilliseconds = 120_000;

    private static readonly string[] Flags =
    [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ];

    private IBrowser? browser;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }
    }

    internal async Task<Tab> Open(string file, int width, bool runsScripts = true)
    {
        browser ??= await Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = ProgramFactAttribute.Find(Program) ?? throw new FileNotFoundException($"{Program} is not on the PATH."),

                // It does not start as root with its sandbox.
                Args = Environment.IsPrivilegedProcess ? [.. Flags, "--no-sandbox"] : Flags,
                Timeout = PatienceInMilliseconds,
            }
        );
        IPage page = await browser.NewPageAsync();
        page.DefaultTimeout = PatienceInMilliseconds;
        page.DefaultNavigationTimeout = PatienceInMilliseconds;
        string address = new Uri(file).AbsoluteUri;
        var tab = new Tab(page, address);
        await page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 800 });
        await page.SetJavaScriptEnabledAsync(runsScripts);
        await page.GoToAsync(address);
        return tab;
    }
}

/// <summary>A page in the browser, with all that it did that a report must not.</summary>
internal sealed class Tab
{
    public Tab(IPage page, string address)
    {
        Page = page;
        page.PageError += (_, error) => Faults.Enqueue(error.Message);
        page.Dialog += (_, dialog) => Faults.Enqueue($"a dialog: {dialog.Dialog.Message}");
        page.Console += (_, console) => Faults.Enqueue($"on the console: {console.Message.Text}");
        page.Request += (_, request) =>
        {
            if (request.Request.Url != address && !request.Request.Url.StartsWith("data:", StringComparison.Ordinal))
            {
                Faults.Enqueue($"a request for {request.Request.Url}");
            }
        };
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Faults { get; } = [];

    public Task<T> Value<T>(string expression) => Page.EvaluateExpressionAsync<T>(expression);

    public Task<string[]> Texts(string selector) =>
        Value<string[]>($"[...document.querySelectorAll('{selector}')].map(e => e.textContent)");

    public Task<bool> ScrollsSideways() => Value<bool>("document.documentElement.scrollWidth > document.documentElement.clientWidth");
}
