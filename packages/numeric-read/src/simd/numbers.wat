;; Converts every short decimal in a block, for read-ahead.ts.
;;
;; A token is a run of digits and decimal marks, with any minus before it. It is short if the run has
;; at most 15 bytes, a digit and at most one mark, and no exponent follows. Its digits and its power
;; of ten are then exact doubles, so their quotient is correctly rounded.
;;
;;   0x0000  constants
;;   0x0100  the block: 4 KiB, then padding
;;   0x2000  where each token starts and ends, as i32 from the block's start
;;   0x7000  each token's value, as f64
(module
  (memory (export "memory") 1)

  ;; The caller pads the block with zeros. Returns the number of tokens.
  (func $findTokens (param $length i32) (param $mark i32) (result i32)
    (local $at i32) (local $lane i32) (local $out i32) (local $bytes v128)
    (local $inside i64) (local $before i64) (local $edges i64)
    (local $zero v128) (local $nine v128) (local $marks v128)
    (local.set $zero (v128.load8_splat (i32.const 0x30)))
    (local.set $nine (v128.load8_splat (i32.const 0x31)))
    (local.set $marks (i8x16.splat (local.get $mark)))
    (loop $words
      (local.set $lane (i32.const 0))
      (loop $vectors
        (local.set $bytes (v128.load offset=0x100 (i32.add (local.get $at) (local.get $lane))))
        (local.set $inside (i64.or (i64.shr_u (local.get $inside) (i64.const 16))
          (i64.shl (i64.extend_i32_u (i8x16.bitmask (v128.or
            (i8x16.le_u (i8x16.sub (local.get $bytes) (local.get $zero)) (local.get $nine))
            (i8x16.eq (local.get $bytes) (local.get $marks)))))
            (i64.const 48))))
        (br_if $vectors (i32.lt_u (local.tee $lane (i32.add (local.get $lane) (i32.const 16))) (i32.const 64))))
      ;; A token starts or ends wherever a byte differs in kind from the one before.
      (local.set $edges (i64.xor (local.get $inside) (i64.or (i64.shl (local.get $inside) (i64.const 1)) (local.get $before))))
      (local.set $before (i64.shr_u (local.get $inside) (i64.const 63)))
      (block $done
        (loop $bits
          (br_if $done (i64.eqz (local.get $edges)))
          (i32.store offset=0x2000 (local.get $out) (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $edges)))))
          (local.set $out (i32.add (local.get $out) (i32.const 4)))
          (local.set $edges (i64.and (local.get $edges) (i64.sub (local.get $edges) (i64.const 1))))
          (br $bits)))
      (br_if $words (i32.le_u (local.tee $at (i32.add (local.get $at) (i32.const 64))) (local.get $length))))
    (i32.shr_u (local.get $out) (i32.const 3)))

  ;; Converts the tokens, and returns how many there are. The end of one with a mark is negated, and
  ;; the end of one that is not short becomes 0. No branch depends on a token's sign or length.
  (func (export "convert") (param $length i32) (param $mark i32) (result i32)
    (local $count i32) (local $token i32) (local $end i32) (local $first i32) (local $negative i32)
    (local $skipped i32) (local $markBits i32) (local $markLane i32)    (local $bytes v128) (local $lanes v128) (local $digits v128)
    (local $indices v128) (local $zero v128) (local $marks v128)
    (local $byTen v128) (local $byHundred v128) (local $byMyriad v128)
    (local.set $count (call $findTokens (local.get $length) (local.get $mark)))
    (local.set $indices (v128.load (i32.const 0x00)))
    (local.set $byHundred (v128.load32_splat (i32.const 0x10)))
    (local.set $byMyriad (v128.load32_splat (i32.const 0x14)))
    (local.set $byTen (v128.load16_splat (i32.const 0x18)))
    (local.set $zero (v128.load8_splat (i32.const 0x30)))
    (local.set $marks (i8x16.splat (local.get $mark)))
    (block $done
      (loop $tokens
        (br_if $done (i32.ge_u (local.get $token) (i32.shl (local.get $count) (i32.const 3))))
        (local.set $first (i32.load offset=0x2000 (local.get $token)))
        (local.set $end (i32.load offset=0x2004 (local.get $token)))
        (local.set $negative (i32.eq (i32.load8_u offset=0xff (local.get $first)) (i32.const 0x2d)))
        (i32.store offset=0x2000 (local.get $token) (i32.sub (local.get $first) (local.get $negative)))

        ;; The 16 bytes that end with the token. The first $skipped lanes are not part of it.
        (local.set $bytes (v128.load offset=0xf0 (local.get $end)))
        (local.set $skipped (i32.sub (i32.const 16) (i32.sub (local.get $end) (local.get $first))))
        (local.set $markBits (i32.and (i32.shl (i32.const -1) (local.get $skipped))
          (i8x16.bitmask (i8x16.eq (local.get $bytes) (local.get $marks)))))
        (local.set $markLane (i32.sub (i32.const 31) (i32.clz (local.get $markBits))))
        (block $settled
          (block $notShort
            (br_if $notShort (i32.le_s (local.get $skipped) (i32.const 0)))
            (br_if $notShort (i32.eq (i32.or (i32.load8_u offset=0x100 (local.get $end)) (i32.const 0x20)) (i32.const 0x65)))
            (br_if $settled (i32.eqz (local.get $markBits)))
            (br_if $notShort (i32.and (local.get $markBits) (i32.sub (local.get $markBits) (i32.const 1))))
            (br_if $notShort (i32.eq (local.get $skipped) (i32.const 15)))
            (i32.store offset=0x2004 (local.get $token) (i32.sub (i32.const 0) (local.get $end)))
            (br $settled))
          (i32.store offset=0x2004 (local.get $token) (i32.const 0)))

        ;; Close the gap where the mark is, and clear what is not the token.
        (local.set $lanes (i8x16.add (local.get $indices) (i8x16.le_s (local.get $indices) (i8x16.splat (local.get $markLane)))))
        (local.set $digits (i8x16.swizzle (i8x16.sub (local.get $bytes) (local.get $zero))
          (v128.or (local.get $lanes) (i8x16.lt_s (local.get $lanes) (i8x16.splat (local.get $skipped))))))
        ;; Join neighbours into numbers of two digits, then four, then eight.
        (local.set $digits (i32x4.dot_i16x8_s
          (i16x8.shr_u (i16x8.mul (local.get $digits) (local.get $byTen)) (i32.const 8)) (local.get $byHundred)))
        (local.set $digits (i32x4.dot_i16x8_s
          (i16x8.narrow_i32x4_s (local.get $digits) (local.get $digits)) (local.get $byMyriad)))
        (f64.store offset=0x7000 (local.get $token) (f64.div
          (f64.convert_i64_s (i64.add
            (i64.mul (i64.extend_i32_u (i32x4.extract_lane 0 (local.get $digits))) (i64.const 100000000))
            (i64.extend_i32_u (i32x4.extract_lane 1 (local.get $digits)))))
          ;; The power of ten, with the token's sign.
          (f64.reinterpret_i64 (i64.or
            (i64.load offset=0x40 (i32.shl (i32.and (i32.xor (local.get $markLane) (i32.const 15)) (i32.const 15)) (i32.const 3)))
            (i64.shl (i64.extend_i32_u (local.get $negative)) (i64.const 63))))))
        (local.set $token (i32.add (local.get $token) (i32.const 8)))
        (br $tokens)))
    (local.get $count))

  ;; Fills 0x40 to 0xc0 with 10^0 to 10^15.
  (func $tabulatePowers
    (local $at i32) (local $power f64)
    (local.set $power (f64.const 1))
    (loop $powers
      (f64.store offset=0x40 (local.get $at) (local.get $power))
      (local.set $power (f64.mul (local.get $power) (f64.const 10)))
      (br_if $powers (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (i32.const 128)))))
  (start $tabulatePowers)

  (data (i32.const 0x00) "\00\01\02\03\04\05\06\07\08\09\0a\0b\0c\0d\0e\0f")
  ;; As i16: 100, 1; 10000, 1; and 10 * 256 + 1.
  (data (i32.const 0x10) "\64\00\01\00" "\10\27\01\00" "\01\0a")
  (data (i32.const 0x30) "0\09"))
