# Each line runs on its own in bash, in `inputs`. Tables and messages are not public, so they are discarded.

bytestring --version >/dev/null && bytestring stats --help >/dev/null
bytestring unknown
bytestring stats temperatures.txt >/dev/null
bytestring stats temperatures.txt --format json
bytestring stats - --format csv --threads 2 <temperatures.txt
bytestring stats quoted.csv --key SHOP --value amount --format csv
bytestring stats quoted.csv -k 2 -v 3 -d , --header --format json
bytestring stats report.csv --format csv
bytestring stats report.csv --skip-lines 2 --no-header --delimiter ';' --decimal comma --format json
printf 'caf\xe9\t1,234\ncaf\xe9\tx\n' | bytestring stats --encoding latin1 -d tab --decimal point --skip-invalid --format csv
printf '\xff\xfea\0|\0001\0e\0003\0\r\0\n\0' | bytestring stats --format csv
printf '# note\nsep\xe9;+5\n\nb;.5\rb;1 000\n' | bytestring stats --format csv
printf '' | bytestring stats --format json
printf 'a;1,234\n' | bytestring stats --format json
printf 'a;1\nb;x\n' | bytestring stats --format json
printf 'city,amount\nUlm,1\nUlm,NA\n' | bytestring stats --format csv
bytestring stats temperatures.txt --max-line-length 4 --format json
bytestring stats quoted.csv --value price --format json
bytestring stats absent.csv
bytestring stats temperatures.txt --threads 0

bytestring count temperatures.txt --format json
bytestring count --lines --bytes --format json <quoted.csv
bytestring count -l -w -c --words --format text quoted.csv
bytestring count temperatures.txt.gz --format json

bytestring inspect temperatures.txt --format json
printf 'name\r\ncaf\xe9\nx' | bytestring inspect --format json
printf '\xff\xfea\0\n\0' | bytestring inspect --format json
bytestring inspect temperatures.txt --max-line-length 4 --format json
bytestring inspect temperatures.txt.gz --format json

printf 'caf\xe9\r\n\x80\r' | bytestring convert --from windows-1252 --newline lf
printf 'é\n' | bytestring convert --to utf-16 --newline crlf | od -An -tx1
printf '\x8c\xea\n' | bytestring convert -f shift_jis -t utf-8 --bom add --newline cr | od -An -tx1
printf '\xef\xbb\xbfa語\r\n' | bytestring convert --to latin1 --bom strip --newline keep --on-error replace
printf '\xef\xbb\xbfa\xff' | bytestring convert --bom keep --on-error ignore | od -An -tx1
printf 'a\xff' | bytestring convert --on-error fail >/dev/null
bytestring convert report.csv --to latin1 --output latin1.csv && bytestring convert latin1.csv -f latin1 --in-place && cat latin1.csv
printf old >kept.txt; bytestring convert report.csv --to ascii -o kept.txt; echo "$? $(cat kept.txt)"
bytestring convert report.csv --from klingon
bytestring convert report.csv --in-place --output other.csv

bytestring dump temperatures.txt --offset 0x8 --length 20 --format json
bytestring dump -s 60 -n 99 --format json <temperatures.txt
bytestring dump temperatures.txt.gz -n 4 --format text >/dev/null
