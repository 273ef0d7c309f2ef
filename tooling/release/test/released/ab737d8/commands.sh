# Each line runs on its own in bash, in `inputs`. Tables and messages are not public, so they are discarded.

bytestring -V >/dev/null && bytestring help count >/dev/null && bytestring dump -h >/dev/null
bytestring stats orders.csv more-orders.csv.gz --key city --value amount --format json
bytestring stats orders.csv --by city --by company -v amount --sort sum --reverse --top 3 --format json
bytestring stats orders.csv --by city --value quantity --count --sort count --format json
bytestring stats orders.csv --by none --value amount --threads 1 --format csv
bytestring stats orders.csv -k company -v 5 --sort mean --format tsv
bytestring stats access.log --dialect access-log --by path --value size --sort max --format csv
bytestring stats access.log --by status --format csv
bytestring stats report.csv --skip-lines 1 --header -d ';' --decimal comma --encoding utf-8 --sort min --format csv
printf "%% note\n'a b'  1\nc\tnil\nc 2\nc x\n" | bytestring stats --delimiter whitespace --quote "'" --comment % --missing nil --no-header --skip-invalid --sort key --format csv
printf '"a,1\n#b,2\n' | bytestring stats --quote none --comment none --missing none --format csv
printf '7,2019,2020\na,x,"$1,200.50"\na,y,($2.60)\nb,z,NA\n' | bytestring stats --header --key name:7 --value 2020 --format csv
printf '1\n2.5\n' | bytestring stats --format json
printf 'b\na\nb\n' | bytestring stats --no-header --format csv
bytestring stats orders.csv --key city --value company --format json
bytestring stats orders.csv --value amount --max-line-length 8 --format json
printf 'city,amount\nUlm,1\nUlm,NA\nUlm,n/a\n' | bytestring stats --format csv
bytestring stats orders.csv --key city --by company
bytestring stats orders.csv --count --sort sum

bytestring count orders.csv more-orders.csv.gz --format json
bytestring count --lines orders.csv absent.csv --format json
bytestring count --raw --words --bytes more-orders.csv.gz --format json

bytestring inspect report.csv --format json
bytestring inspect access.log --format json
bytestring inspect more-orders.csv.gz --max-line-length 100 --format json
bytestring inspect more-orders.csv.gz --raw --format json
head -c 30 more-orders.csv.gz | bytestring inspect --format json

printf '\x82\xb0\n' | bytestring convert --from cp437 --to utf-8-sig | od -An -tx1
printf 'caf\xe9\r\n' | bytestring convert --newline lf | od -An -tx1
printf 'a\0b\0\n\0c\0d\0\n\0' | bytestring convert --newline crlf

bytestring dump more-orders.csv.gz --offset 1 --length 3 --format json
