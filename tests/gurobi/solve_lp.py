"""Solves an LP file with gurobipy, and prints the optimal value of each column."""

import sys

import gurobipy


def main(path: str) -> None:
    with gurobipy.Env(params={"OutputFlag": 0}) as env, gurobipy.read(path, env) as model:
        model.setParam("Threads", 1)
        model.setParam("MIPGap", 0.0)
        model.setParam("MIPGapAbs", 0.0)
        model.optimize()
        if model.Status != gurobipy.GRB.OPTIMAL:
            sys.exit(f"{path}: status {model.Status}")
        print(*(model.getVarByName(f"x{j}").X for j in range(model.NumVars)))


if __name__ == "__main__":
    main(sys.argv[1])
