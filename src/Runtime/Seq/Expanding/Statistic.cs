namespace Functional.Enumerators;

internal enum Statistic : byte
{
    Mean,
    Variance,
    StdDev,
}
