// log-patterns.ts KIND FILE counts the lines of a log for each hour and status or level.
import { decompressed, file, groupsOf, logFormat, summarize } from 'bytestring/node';

const PATTERNS: Record<string, string> = {
  // AWS adds fields over time, so each of its two patterns ends in one that takes the rest.
  alb: '$type $time $elb $client $target $request_seconds $target_seconds $response_seconds $status $target_status $received $sent "$request" "$http_user_agent" $rest',
  s3: '$owner $bucket [$time_local] $remote_addr $requester $request_id $operation $key "$request" $status $error_code $sent $object_size $total_ms $turnaround_ms "$http_referer" "$http_user_agent" $rest',
  // `option httplog`, after any syslog header. `details` has the cookies, the state, the counts and any captures.
  haproxy:
    '$syslog]: $remote_addr:$remote_port [$time] $frontend $backend/$server $receive_ms/$queue_ms/$connect_ms/$response_ms/$request_time_ms $status $bytes_sent $details "$request"',
  // Python's '%(asctime)s %(levelname)-8s %(name)s %(message)s'
  python: '$date $time $level $logger $message',
  // Logback's '%d %-5level [%thread] %logger - %msg%n'
  java: '$date $time $level [$thread] $logger - $message',
};

const pattern = PATTERNS[process.argv[2]!]!;
const summary = await summarize(
  decompressed(file(process.argv[3]!)),
  {
    every: { column: 'time', interval: '1h' },
    by: pattern.includes('$level') ? 'level' : 'status',
    // A notice counts the lines that do not fit, such as those of a stack trace.
    skipInvalid: true,
  },
  logFormat(pattern),
);
for (const { keys, count } of groupsOf(summary)) console.log(...keys, count);
for (const { message } of summary.notices) console.error(message);
