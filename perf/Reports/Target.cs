namespace Functional.Perf.Reports;

/// <summary>A figure, and the limit that it is meant to keep.</summary>
internal sealed record Target(string What, double Figure, double Limit, bool IsMinimum, string Unit = "×", string Where = "")
{
    public bool IsMet => IsMinimum ? Figure >= Limit : Figure <= Limit;
}
