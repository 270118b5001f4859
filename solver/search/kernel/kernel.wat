;; The two inner loops of the search, four periods at a time. JavaScript has no vector instructions, and
;; spent most of a search here. kernel.ts lays out the memory; `npm run kernel` assembles this file.
(module
  (import "layout" "memory" (memory 1))
  (import "layout" "rowBytes" (global $rowBytes i32))
  (import "layout" "pairCosts" (global $pairCosts i32))
  (import "layout" "scores" (global $scores i32))

  ;; A vertex has moved between two periods: brings its neighbours' costs and clash counts up to date,
  ;; and returns its own new clash count. Each edge record, from $first up to $end, holds
  ;;   0 the address of the neighbour's row of costs     8 the weight of a clash with it
  ;;   4 the students shared with it                    12 the address of its period, then clash count
  (func (export "moved") (param $first i32) (param $end i32) (param $from i32) (param $to i32) (result i32)
    (local $column i32) (local $edge i32) (local $cell i32) (local $change v128)
    (local $row i32) (local $weight i32) (local $status i32) (local $clashes i32)
    (if (i32.eq (local.get $first) (local.get $end)) (then (return (i32.const 0))))

    ;; Spread: row += students * (pairCosts[to] - pairCosts[from]), where that difference is not zero.
    (loop $columns
      (local.set $cell (i32.add (global.get $pairCosts) (local.get $column)))
      (local.set $change
        (i32x4.sub
          (v128.load (i32.add (local.get $cell) (i32.mul (local.get $to) (global.get $rowBytes))))
          (v128.load (i32.add (local.get $cell) (i32.mul (local.get $from) (global.get $rowBytes))))))
      (if (v128.any_true (local.get $change))
        (then
          (local.set $edge (local.get $first))
          (loop $edges
            (local.set $cell (i32.add (i32.load (local.get $edge)) (local.get $column)))
            (v128.store (local.get $cell)
              (i32x4.add
                (v128.load (local.get $cell))
                (i32x4.mul (local.get $change) (v128.load32_splat offset=4 (local.get $edge)))))
            (br_if $edges (i32.lt_u (local.tee $edge (i32.add (local.get $edge) (i32.const 16))) (local.get $end))))))
      (br_if $columns (i32.lt_u (local.tee $column (i32.add (local.get $column) (i32.const 16))) (global.get $rowBytes))))

    ;; Clashes: row[from] -= weight, row[to] += weight, and neighbours in either period count the change.
    (local.set $edge (local.get $first))
    (loop $edges
      (local.set $row (i32.load (local.get $edge)))
      (local.set $weight (i32.load offset=8 (local.get $edge)))
      (local.set $cell (i32.add (local.get $row) (i32.shl (local.get $from) (i32.const 2))))
      (i32.store (local.get $cell) (i32.sub (i32.load (local.get $cell)) (local.get $weight)))
      (local.set $cell (i32.add (local.get $row) (i32.shl (local.get $to) (i32.const 2))))
      (i32.store (local.get $cell) (i32.add (i32.load (local.get $cell)) (local.get $weight)))

      (local.set $status (i32.load offset=12 (local.get $edge)))
      (if (i32.eq (i32.load (local.get $status)) (local.get $from))
        (then (i32.store offset=4 (local.get $status) (i32.sub (i32.load offset=4 (local.get $status)) (i32.const 1)))))
      (if (i32.eq (i32.load (local.get $status)) (local.get $to))
        (then
          (i32.store offset=4 (local.get $status) (i32.add (i32.load offset=4 (local.get $status)) (i32.const 1)))
          (local.set $clashes (i32.add (local.get $clashes) (i32.const 1)))))
      (br_if $edges (i32.lt_u (local.tee $edge (i32.add (local.get $edge) (i32.const 16))) (local.get $end))))
    (local.get $clashes))

  ;; Sets each period's score to row[period] - base - temperature * noise[period], and returns the lowest's period.
  (func (export "score") (param $row i32) (param $base i32) (param $noise i32) (param $temperature f32) (result i32)
    (local $column i32)
    (loop $columns
      (v128.store (i32.add (global.get $scores) (local.get $column))
        (f32x4.sub
          (f32x4.convert_i32x4_s
            (i32x4.sub (v128.load (i32.add (local.get $row) (local.get $column))) (i32x4.splat (local.get $base))))
          (f32x4.mul (f32x4.splat (local.get $temperature)) (v128.load (i32.add (local.get $noise) (local.get $column))))))
      (br_if $columns (i32.lt_u (local.tee $column (i32.add (local.get $column) (i32.const 16))) (global.get $rowBytes))))
    (call $lowest))

  ;; The period with the lowest score. The first pass finds the value, and the second where it is.
  (func $lowest (export "lowest") (result i32)
    (local $column i32) (local $least v128) (local $lanes i32)
    (local.set $least (f32x4.splat (f32.const inf)))
    (loop $columns
      (local.set $least (f32x4.pmin (local.get $least) (v128.load (i32.add (global.get $scores) (local.get $column)))))
      (br_if $columns (i32.lt_u (local.tee $column (i32.add (local.get $column) (i32.const 16))) (global.get $rowBytes))))
    (local.set $least
      (f32x4.pmin (local.get $least) (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $least) (local.get $least))))
    (local.set $least
      (f32x4.pmin (local.get $least) (i8x16.shuffle 4 5 6 7 0 1 2 3 12 13 14 15 8 9 10 11 (local.get $least) (local.get $least))))

    (local.set $column (i32.const -16))
    (loop $columns
      (local.set $column (i32.add (local.get $column) (i32.const 16)))
      (local.set $lanes
        (i32x4.bitmask (f32x4.eq (local.get $least) (v128.load (i32.add (global.get $scores) (local.get $column))))))
      (br_if $columns (i32.eqz (local.get $lanes))))
    (i32.add (i32.shr_u (local.get $column) (i32.const 2)) (i32.ctz (local.get $lanes)))))
