namespace Functional.Perf.FSharp

module Lists =
    let ofArray (xs: int[]) = List.ofArray xs

    let build (xs: int[]) =
        let mutable list = []

        for i = xs.Length - 1 downto 0 do
            list <- xs[i] :: list

        list

    let map (xs: int list) = List.map (fun x -> x * 3 + 1) xs

    let filter (xs: int list) = List.filter (fun x -> x % 2 = 0) xs

    let fold (xs: int list) = List.fold (fun total x -> total + x) 0 xs

    let reverse (xs: int list) = List.rev xs

module Chains =
    let option (xs: int[]) =
        let mutable total = 0

        for x in xs do
            let value =
                ValueSome x
                |> ValueOption.filter (fun x -> x > 1)
                |> ValueOption.map (fun x -> x * 3)
                |> ValueOption.bind (fun x -> if x % 2 = 0 then ValueSome(x / 2) else ValueNone)
                |> ValueOption.defaultValue -1

            total <- total + value

        total

    let result (xs: int[]) =
        let mutable total = 0

        for x in xs do
            let value =
                (if x > 1 then Ok x else Error "small")
                |> Result.map (fun x -> x * 3)
                |> Result.bind (fun x -> if x % 2 = 0 then Ok(x / 2) else Error "odd")
                |> Result.defaultValue -1

            total <- total + value

        total

module Grids =
    let init side = Array2D.init side side (fun row column -> row * column)

    let map (grid: int[,]) = Array2D.map (fun x -> x * 3 + 1) grid

module Expanding =
    open Deedle

    let ofArray (xs: float[]) = Series.ofValues xs

    let mean (series: Series<int, float>) = Stats.expandingMean series

    let variance (series: Series<int, float>) = Stats.expandingVariance series

    let max (series: Series<int, float>) = Stats.expandingMax series
