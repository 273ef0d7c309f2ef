;; Scans over one block that JavaScript has copied to address 0.
;;
;; Locating takes two passes. A `mark…` kernel writes one bit for each input byte, and `collect`
;; turns the set bits into positions. Marking runs on past the block's end, over stale bytes;
;; `collect` ignores those bits.
;;
;;   0x00000  the block: 32 KiB, then room for a pair's gap and for padding
;;   0x09000  a byte set, 32 bytes
;;   0x09100  constants
;;   0x0a000  the marks
;;   0x0c000  the positions, as i32; or other output
(module
  (memory (export "memory") 3)

  ;; The caller pads the block to a multiple of 64 with another byte.
  (func (export "count") (param $length i32) (param $byte i32) (result i32)
    (local $at i32) (local $stop i32) (local $wanted v128) (local $lanes v128) (local $sums v128)
    (local.set $wanted (i8x16.splat (local.get $byte)))
    (loop $runs
      ;; A lane gains at most 4 a step, so 63 steps cannot overflow it.
      (local.set $stop (i32.add (local.get $at) (i32.const 4032)))
      (if (i32.gt_u (local.get $stop) (local.get $length))
        (then (local.set $stop (local.get $length))))
      (local.set $lanes (v128.const i64x2 0 0))
      (loop $steps
        (local.set $lanes (i8x16.sub (local.get $lanes)
          (i8x16.add
            (i8x16.add
              (i8x16.eq (v128.load offset=0 (local.get $at)) (local.get $wanted))
              (i8x16.eq (v128.load offset=16 (local.get $at)) (local.get $wanted)))
            (i8x16.add
              (i8x16.eq (v128.load offset=32 (local.get $at)) (local.get $wanted))
              (i8x16.eq (v128.load offset=48 (local.get $at)) (local.get $wanted))))))
        (local.set $at (i32.add (local.get $at) (i32.const 64)))
        (br_if $steps (i32.lt_u (local.get $at) (local.get $stop))))
      (local.set $sums (i32x4.add (local.get $sums)
        (i32x4.extadd_pairwise_i16x8_u (i16x8.extadd_pairwise_i8x16_u (local.get $lanes)))))
      (br_if $runs (i32.lt_u (local.get $at) (local.get $length))))
    (i32.add
      (i32.add (i32x4.extract_lane 0 (local.get $sums)) (i32x4.extract_lane 1 (local.get $sums)))
      (i32.add (i32x4.extract_lane 2 (local.get $sums)) (i32x4.extract_lane 3 (local.get $sums)))))

  (func (export "markByte") (param $length i32) (param $byte i32)
    (local $at i32) (local $mark i32) (local $wanted v128)
    (local.set $wanted (i8x16.splat (local.get $byte)))
    (loop $steps
      (i32.store16 offset=0xa000 (local.get $mark)
        (i8x16.bitmask (i8x16.eq (v128.load offset=0 (local.get $at)) (local.get $wanted))))
      (i32.store16 offset=0xa002 (local.get $mark)
        (i8x16.bitmask (i8x16.eq (v128.load offset=16 (local.get $at)) (local.get $wanted))))
      (i32.store16 offset=0xa004 (local.get $mark)
        (i8x16.bitmask (i8x16.eq (v128.load offset=32 (local.get $at)) (local.get $wanted))))
      (i32.store16 offset=0xa006 (local.get $mark)
        (i8x16.bitmask (i8x16.eq (v128.load offset=48 (local.get $at)) (local.get $wanted))))
      (local.set $mark (i32.add (local.get $mark) (i32.const 8)))
      (local.set $at (i32.add (local.get $at) (i32.const 64)))
      (br_if $steps (i32.lt_u (local.get $at) (local.get $length)))))

  ;; Marks each `first` that has `second` exactly `gap` bytes after it.
  (func (export "markPair") (param $length i32) (param $first i32) (param $second i32) (param $gap i32)
    (local $at i32) (local $far i32) (local $mark i32) (local $a v128) (local $b v128)
    (local.set $a (i8x16.splat (local.get $first)))
    (local.set $b (i8x16.splat (local.get $second)))
    (loop $steps
      (local.set $far (i32.add (local.get $at) (local.get $gap)))
      (i32.store16 offset=0xa000 (local.get $mark)
        (i8x16.bitmask (v128.and
          (i8x16.eq (v128.load offset=0 (local.get $at)) (local.get $a))
          (i8x16.eq (v128.load offset=0 (local.get $far)) (local.get $b)))))
      (i32.store16 offset=0xa002 (local.get $mark)
        (i8x16.bitmask (v128.and
          (i8x16.eq (v128.load offset=16 (local.get $at)) (local.get $a))
          (i8x16.eq (v128.load offset=16 (local.get $far)) (local.get $b)))))
      (local.set $mark (i32.add (local.get $mark) (i32.const 4)))
      (local.set $at (i32.add (local.get $at) (i32.const 32)))
      (br_if $steps (i32.lt_u (local.get $at) (local.get $length)))))

  ;; Marks the members of the set, laid out as in byte-table.ts. A swizzle gives 0 for an index
  ;; above 15, so keeping the top bit in the index silences the half that does not apply.
  (func (export "markSet") (param $length i32)
    (local $at i32) (local $mark i32) (local $bytes v128) (local $index v128) (local $bit v128)
    (local $lowHalf v128) (local $highHalf v128) (local $bits v128)
    (local $top v128) (local $nibble v128) (local $nibbleAndTop v128)
    (local.set $lowHalf (v128.load offset=0x9000 (i32.const 0)))
    (local.set $highHalf (v128.load offset=0x9010 (i32.const 0)))
    (local.set $bits (v128.load offset=0x9100 (i32.const 0)))
    (local.set $nibble (v128.load8_splat offset=0x9110 (i32.const 0)))
    (local.set $top (v128.load8_splat offset=0x9111 (i32.const 0)))
    (local.set $nibbleAndTop (v128.or (local.get $nibble) (local.get $top)))
    (loop $steps
      (local.set $bytes (v128.load (local.get $at)))
      (local.set $index (v128.and (local.get $bytes) (local.get $nibbleAndTop)))
      (local.set $bit (i8x16.swizzle (local.get $bits)
        (v128.and (i16x8.shr_u (local.get $bytes) (i32.const 4)) (local.get $nibble))))
      (i32.store16 offset=0xa000 (local.get $mark)
        (i8x16.bitmask (i8x16.eq (local.get $bit) (v128.and (local.get $bit)
          (v128.or
            (i8x16.swizzle (local.get $lowHalf) (local.get $index))
            (i8x16.swizzle (local.get $highHalf) (v128.xor (local.get $index) (local.get $top))))))))
      (local.set $mark (i32.add (local.get $mark) (i32.const 2)))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $steps (i32.lt_u (local.get $at) (local.get $length)))))

  ;; Writes the index of each mark below `length`, and returns how many there are.
  (func (export "collect") (param $length i32) (result i32)
    (local $base i32) (local $mark i32) (local $lastMark i32) (local $out i32) (local $to i32) (local $word i64)
    (local.set $lastMark (i32.shl (i32.shr_u (local.get $length) (i32.const 6)) (i32.const 3)))
    (i64.store offset=0xa000 (local.get $lastMark)
      (i64.and (i64.load offset=0xa000 (local.get $lastMark))
        (i64.sub (i64.shl (i64.const 1) (i64.extend_i32_u (local.get $length))) (i64.const 1))))
    (loop $words
      (local.set $word (i64.load offset=0xa000 (local.get $mark)))
      (if (i64.ne (local.get $word) (i64.const 0))
        (then
          (local.set $to (local.get $out))
          (local.set $out (i32.add (local.get $out)
            (i32.shl (i32.wrap_i64 (i64.popcnt (local.get $word))) (i32.const 2))))
          ;; Six positions at a time, wanted or not: a spare store is cheaper than a missed branch.
          (loop $sixes
            (i32.store offset=0xc000 (local.get $to) (i32.add (local.get $base) (i32.wrap_i64 (i64.ctz (local.get $word)))))
            (local.set $word (i64.and (local.get $word) (i64.sub (local.get $word) (i64.const 1))))
            (i32.store offset=0xc004 (local.get $to) (i32.add (local.get $base) (i32.wrap_i64 (i64.ctz (local.get $word)))))
            (local.set $word (i64.and (local.get $word) (i64.sub (local.get $word) (i64.const 1))))
            (i32.store offset=0xc008 (local.get $to) (i32.add (local.get $base) (i32.wrap_i64 (i64.ctz (local.get $word)))))
            (local.set $word (i64.and (local.get $word) (i64.sub (local.get $word) (i64.const 1))))
            (i32.store offset=0xc00c (local.get $to) (i32.add (local.get $base) (i32.wrap_i64 (i64.ctz (local.get $word)))))
            (local.set $word (i64.and (local.get $word) (i64.sub (local.get $word) (i64.const 1))))
            (i32.store offset=0xc010 (local.get $to) (i32.add (local.get $base) (i32.wrap_i64 (i64.ctz (local.get $word)))))
            (local.set $word (i64.and (local.get $word) (i64.sub (local.get $word) (i64.const 1))))
            (i32.store offset=0xc014 (local.get $to) (i32.add (local.get $base) (i32.wrap_i64 (i64.ctz (local.get $word)))))
            (local.set $word (i64.and (local.get $word) (i64.sub (local.get $word) (i64.const 1))))
            (local.set $to (i32.add (local.get $to) (i32.const 24)))
            (br_if $sixes (i64.ne (local.get $word) (i64.const 0))))))
      (local.set $base (i32.add (local.get $base) (i32.const 64)))
      (local.set $mark (i32.add (local.get $mark) (i32.const 8)))
      (br_if $words (i32.le_u (local.get $mark) (local.get $lastMark))))
    (i32.shr_u (local.get $out) (i32.const 2)))

  ;; The caller pads the block with zeros.
  (func (export "isAscii") (param $length i32) (result i32)
    (local $at i32) (local $seen v128)
    (loop $steps
      (local.set $seen (v128.or (local.get $seen)
        (v128.or (v128.load offset=0 (local.get $at)) (v128.load offset=16 (local.get $at)))))
      (local.set $at (i32.add (local.get $at) (i32.const 32)))
      (br_if $steps (i32.lt_u (local.get $at) (local.get $length))))
    (i32.eqz (i8x16.bitmask (local.get $seen))))

  ;; Keiser and Lemire's method. Three nibbles of each pair of neighbouring bytes index three
  ;; tables of the faults they allow; a fault that all three allow is present.
  ;;
  ;;   01  a lead without a continuation     10  a surrogate
  ;;   02  a continuation after ASCII        20  overlong, two bytes
  ;;   04  overlong, three bytes             40  overlong, four bytes; or F5 to FF, then 80 to 8F
  ;;   08  above U+10FFFF                    80  two continuations: right in the third or fourth place
  ;;
  ;; The caller pads the block with zeros. One step reaches into them, to catch a cut sequence.
  (func (export "isValidUtf8") (param $length i32) (result i32)
    (local $at i32) (local $bytes v128) (local $before v128) (local $previous v128) (local $faults v128)
    (local $byPreviousHigh v128) (local $byPreviousLow v128) (local $byHigh v128)
    (local $nibble v128) (local $top v128) (local $belowThree v128) (local $belowFour v128)
    (local.set $nibble (v128.load8_splat offset=0x9110 (i32.const 0)))
    (local.set $top (v128.load8_splat offset=0x9111 (i32.const 0)))
    (local.set $belowThree (v128.load8_splat offset=0x9112 (i32.const 0)))
    (local.set $belowFour (v128.load8_splat offset=0x9113 (i32.const 0)))
    (local.set $byPreviousHigh (v128.load offset=0x9120 (i32.const 0)))
    (local.set $byPreviousLow (v128.load offset=0x9130 (i32.const 0)))
    (local.set $byHigh (v128.load offset=0x9140 (i32.const 0)))
    (loop $steps
      (local.set $bytes (v128.load (local.get $at)))
      (local.set $previous
        (i8x16.shuffle 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 (local.get $before) (local.get $bytes)))
      (local.set $faults (v128.or (local.get $faults) (v128.xor
        (v128.and
          (v128.and
            (i8x16.swizzle (local.get $byPreviousHigh)
              (v128.and (i16x8.shr_u (local.get $previous) (i32.const 4)) (local.get $nibble)))
            (i8x16.swizzle (local.get $byPreviousLow)
              (v128.and (local.get $previous) (local.get $nibble))))
          (i8x16.swizzle (local.get $byHigh)
            (v128.and (i16x8.shr_u (local.get $bytes) (i32.const 4)) (local.get $nibble))))
        ;; 0x80 in the third and fourth places of a sequence.
        (v128.and (local.get $top) (v128.or
          (i8x16.sub_sat_u
            (i8x16.shuffle 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 (local.get $before) (local.get $bytes))
            (local.get $belowThree))
          (i8x16.sub_sat_u
            (i8x16.shuffle 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 (local.get $before) (local.get $bytes))
            (local.get $belowFour)))))))
      (local.set $before (local.get $bytes))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $steps (i32.le_u (local.get $at) (local.get $length))))
    (i32.eqz (v128.any_true (local.get $faults))))

  ;; Little-endian UTF-16 is valid when a low surrogate follows each high one, and nothing else. The
  ;; caller pads the block with zeros.
  (func (export "isValidUtf16") (param $length i32) (result i32)
    (local $at i32) (local $faults v128) (local $kind v128) (local $high v128) (local $low v128)
    (local.set $kind (v128.load16_splat offset=0x9114 (i32.const 0)))
    (local.set $high (v128.load16_splat offset=0x9116 (i32.const 0)))
    (local.set $low (v128.load16_splat offset=0x9118 (i32.const 0)))
    (loop $steps
      (local.set $faults (v128.or (local.get $faults) (v128.xor
        (i16x8.eq (v128.and (v128.load offset=0 (local.get $at)) (local.get $kind)) (local.get $high))
        (i16x8.eq (v128.and (v128.load offset=2 (local.get $at)) (local.get $kind)) (local.get $low)))))
      (br_if $steps (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $length))))
    (i32.and
      (i32.eqz (v128.any_true (local.get $faults)))
      (i32.ne (i32.and (i32.load16_u (i32.const 0)) (i32.const 0xfc00)) (i32.const 0xdc00))))

  ;; Turns UTF-16 into UTF-8 at 0xc000, and returns its length; or -1 at a lone surrogate. `swap` is 1
  ;; for big-endian input. The caller pads the block with zeros.
  (func (export "utf16ToUtf8") (param $length i32) (param $swap i32) (result i32)
    (local $at i32) (local $out i32) (local $run i32) (local $code i32) (local $second i32)
    (local $units v128) (local $order v128) (local $highest v128)
    (local.set $order (v128.xor (v128.load offset=0x9150 (i32.const 0)) (i8x16.splat (local.get $swap))))
    (local.set $highest (i16x8.splat (i32.const 0x7f)))
    (if (local.get $swap) (then
      (loop $swaps
        (v128.store (local.get $at) (i8x16.swizzle (v128.load (local.get $at)) (local.get $order)))
        (br_if $swaps (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $length))))
      (local.set $at (i32.const 0))))
    (block $done
      (loop $steps
        (br_if $done (i32.ge_u (local.get $at) (local.get $length)))
        (local.set $code (i32.load16_u (local.get $at)))
        (if (i32.lt_u (local.get $code) (i32.const 0x80)) (then
          ;; Write eight units as bytes, and keep those before the first that is not ASCII.
          (local.set $units (v128.load (local.get $at)))
          (v128.store offset=0xc000 (local.get $out) (i8x16.narrow_i16x8_u (local.get $units) (local.get $units)))
          (local.set $run (i16x8.bitmask (i16x8.gt_u (local.get $units) (local.get $highest))))
          (if (i32.eqz (local.get $run)) (then
            (local.set $at (i32.add (local.get $at) (i32.const 16)))
            (local.set $out (i32.add (local.get $out) (i32.const 8)))
            (br $steps)))
          (local.set $run (i32.ctz (local.get $run)))
          (local.set $at (i32.add (local.get $at) (i32.shl (local.get $run) (i32.const 1))))
          (local.set $out (i32.add (local.get $out) (local.get $run)))
          (br $steps)))
        (local.set $at (i32.add (local.get $at) (i32.const 2)))
        ;; The lead byte, then one continuation byte for each six bits that `$run` still counts.
        (local.set $run (select (i32.const 6) (i32.const 12) (i32.lt_u (local.get $code) (i32.const 0x800))))
        (if (i32.eq (i32.and (local.get $code) (i32.const 0xf800)) (i32.const 0xd800)) (then
          (local.set $second (i32.xor (i32.load16_u (local.get $at)) (i32.const 0xdc00)))
          (if (i32.or (i32.ge_u (local.get $code) (i32.const 0xdc00)) (i32.ge_u (local.get $second) (i32.const 0x400)))
            (then (return (i32.const -1))))
          (local.set $code (i32.or (i32.shl (i32.sub (local.get $code) (i32.const 0xd7c0)) (i32.const 10)) (local.get $second)))
          (local.set $at (i32.add (local.get $at) (i32.const 2)))
          (local.set $run (i32.const 18))))
        (i32.store8 offset=0xc000 (local.get $out) (i32.or
          (i32.shr_u (i32.const 0xff80) (i32.div_u (local.get $run) (i32.const 6)))
          (i32.shr_u (local.get $code) (local.get $run))))
        (loop $continuations
          (local.set $run (i32.sub (local.get $run) (i32.const 6)))
          (i32.store8 offset=0xc000 (local.tee $out (i32.add (local.get $out) (i32.const 1)))
            (i32.or (i32.const 0x80) (i32.and (i32.shr_u (local.get $code) (local.get $run)) (i32.const 0x3f))))
          (br_if $continuations (local.get $run)))
        (local.set $out (i32.add (local.get $out) (i32.const 1)))
        (br $steps)))
    ;; The last step may have run on into the padding.
    (i32.sub (local.get $out) (i32.shr_u (i32.sub (local.get $at) (local.get $length)) (i32.const 1))))

  ;; Constants are loaded from memory, because V8 rebuilds a `v128.const` on each turn of a loop.
  (data (i32.const 0x9100) "\01\02\04\08\10\20\40\80\01\02\04\08\10\20\40\80")
  (data (i32.const 0x9110) "\0f\80\60\70" "\00\fc\00\d8\00\dc")
  (data (i32.const 0x9120) "\02\02\02\02\02\02\02\02\80\80\80\80\21\01\15\49")
  (data (i32.const 0x9130) "\e7\a3\83\83\8b\cb\cb\cb\cb\cb\cb\cb\cb\db\cb\cb")
  (data (i32.const 0x9140) "\01\01\01\01\01\01\01\01\e6\ae\ba\ba\01\01\01\01")
  (data (i32.const 0x9150) "\00\01\02\03\04\05\06\07\08\09\0a\0b\0c\0d\0e\0f"))
