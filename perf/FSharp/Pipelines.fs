namespace Functional.Perf.FSharp

type Order = { Price: int; Quantity: int; IsPaid: bool }

/// The pipelines, written with F#'s Seq module, or as a sequence expression where that is faster.
module Pipelines =
    let sum (xs: int[]) = Seq.sum xs

    let sumOfSquares (xs: int[]) = xs |> Seq.sumBy (fun x -> x * x)

    let sumOfSquaresEven (xs: int[]) = xs |> Seq.filter (fun x -> x % 2 = 0) |> Seq.sumBy (fun x -> x * x)

    let maps (xs: int64[]) =
        xs
        |> Seq.map (fun x -> x * 1L)
        |> Seq.map (fun x -> x * 2L)
        |> Seq.map (fun x -> x * 3L)
        |> Seq.map (fun x -> x * 4L)
        |> Seq.map (fun x -> x * 5L)
        |> Seq.map (fun x -> x * 6L)
        |> Seq.sumBy (fun x -> x * 7L)

    let filters (xs: int[]) =
        xs
        |> Seq.filter (fun x -> x > 1)
        |> Seq.filter (fun x -> x > 2)
        |> Seq.filter (fun x -> x > 3)
        |> Seq.filter (fun x -> x > 4)
        |> Seq.filter (fun x -> x > 5)
        |> Seq.filter (fun x -> x > 6)
        |> Seq.filter (fun x -> x > 7)
        |> Seq.sum

    let private products (xs: int[]) (ys: int[]) =
        seq {
            for x in xs do
                for y in ys do
                    x * y
        }

    let cart xs ys = products xs ys |> Seq.sum

    let dotProduct (xs: int[]) (ys: int[]) = Seq.map2 (*) xs ys |> Seq.sum

    let flatMapAfterZip (xs: int[]) (ys: int[]) =
        seq {
            for x in Seq.map2 (+) xs xs do
                for y in ys do
                    x + y
        }
        |> Seq.sum

    let zipAfterFlatMap xs ys (zs: int[]) = Seq.map2 (+) (products xs ys) zs |> Seq.sum

    let flatMapTake xs ys count = products xs ys |> Seq.truncate count |> Seq.sum

    let capturingFilter (xs: int[]) floor = xs |> Seq.filter (fun x -> x > floor) |> Seq.sum

    let mapToArray (xs: int[]) = xs |> Seq.map (fun x -> x * 3 + 1) |> Seq.toArray

    let records (orders: ResizeArray<Order>) =
        orders |> Seq.filter (fun order -> order.IsPaid) |> Seq.sumBy (fun order -> order.Price * order.Quantity)

    let fibonacci count =
        seq {
            let mutable current = 0L
            let mutable next = 1L

            while true do
                yield current
                let sum = current + next
                current <- next
                next <- sum
        }
        |> Seq.truncate count
        |> Seq.sumBy (fun x -> x &&& 255L)
