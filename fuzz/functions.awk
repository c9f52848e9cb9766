# Lists the functions of mspacs.h, preprocessed, for calls.cpp. Its pools call those that free.
BEGIN { RS = ";" }

!/typedef/ && match($0, /mspacs_[a-z0-9_]+\(/) {
    name = substr($0, RSTART, RLENGTH - 1)
    if (name ~ /_free$/) next
    if ($0 ~ /mspacs_result/) print "FALLIBLE(" name ", " ($0 ~ /path/ ? "true" : "false") ")"
    else print "GETTER(" name ")"
}
