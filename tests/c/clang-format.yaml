BasedOnStyle: LLVM
ColumnLimit: 100
IndentWidth: 4
AllowShortIfStatementsOnASingleLine: WithoutElse
AllowShortLoopsOnASingleLine: true
