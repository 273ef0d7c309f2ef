{-# LANGUAGE BangPatterns #-}
-- Usage: Peer JOB ARGUMENT. Prints the median time in milliseconds, then the answer.
module Main (main) where

import Control.Exception (evaluate)
import Control.Monad (forM)
import qualified Data.ByteString.Builder as Bd
import qualified Data.ByteString.Char8 as B
import qualified Data.ByteString.Lazy.Char8 as L
import Data.IORef (newIORef, readIORef)
import Data.List (foldl', sort)
import GHC.Arr (Array, listArray, unsafeAt)
import GHC.Clock (getMonotonicTime)
import System.Environment (getArgs)

lineBytes :: L.ByteString -> Int
lineBytes = fromIntegral . foldl' (\total line -> total + L.length line) 0 . L.lines

sumInts :: B.ByteString -> Int
sumInts = go 0
  where
    go !total bytes = case B.readInt bytes of
      Just (value, rest) -> go (total + value) (B.drop 1 rest)
      Nothing -> total

rowBytes :: Array Int B.ByteString -> Int -> Int
rowBytes names count = fromIntegral (L.length (Bd.toLazyByteString (foldMap row [0 .. count - 1])))
  where
    row i = Bd.intDec i <> Bd.char7 ',' <> Bd.byteString (unsafeAt names (i `rem` 400))
      <> Bd.char7 ',' <> Bd.intDec ((i * 31) `rem` 100000) <> Bd.char7 '\n'

-- Reading the argument from a reference keeps one run's result from being shared with the next.
prepare :: [String] -> IO (IO Int)
prepare ["lines", path] = pure (lineBytes <$> L.readFile path)
prepare ["ints", path] = fmap sumInts . readIORef <$> (newIORef =<< B.readFile path)
prepare ["rows", path, count] = do
  names <- listArray (0, 399) . B.lines <$> B.readFile path
  fmap (rowBytes names) . readIORef <$> newIORef (read count)
prepare _ = fail "unknown job"

main :: IO ()
main = do
  job <- prepare =<< getArgs
  runs <- forM [1 .. 5 :: Int] $ \_ -> do
    before <- getMonotonicTime
    answer <- evaluate =<< job
    after <- getMonotonicTime
    pure ((after - before) * 1000, answer)
  let (milliseconds, answer) = sort runs !! 2
  putStrLn (show milliseconds ++ " " ++ show answer)
