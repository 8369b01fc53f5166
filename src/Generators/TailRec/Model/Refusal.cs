namespace Functional.Generators.TailRec;

/// <summary>Why a call cannot become a jump: a rule, and the words that complete its message.</summary>
internal sealed record Refusal(DiagnosticDescriptor Rule, string Detail)
{
    public static Refusal NotTail(string detail) => new(TailRecRules.NotATailCall, detail);

    public static Refusal Unsupported(string detail) => new(TailRecRules.Unsupported, detail);

    public static Refusal RoundMemory(Input target) => new(TailRecRules.RoundMemory, target.IsReceiver ? "its receiver" : $"'{target.Name}'");

    public Diagnostic At(CallSite site) => Diagnostic.Create(Rule, site.Location, site.Name, Detail);
}
