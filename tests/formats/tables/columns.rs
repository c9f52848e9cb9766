//! What each column is taken for, and what is said of the rest.

use mspacs::{Objective, ReadOptions};

use super::{DATED, capacities, cash_flows, links, notes, parse, read, tasks, warnings};
use crate::{assert_refused, assert_says};

#[test]
fn the_exports_of_planning_tools_need_no_options() {
    for text in [
        "ID,Task Mode,Task Name,Duration,Start,Finish,Predecessors,Resource Names\n\
         1,Auto Scheduled,Dig,3 days,Mon 3/1/27,Wed 3/3/27,,Ann\n2,Auto Scheduled,Pour,1 wk,Thu 3/4/27,Wed 3/10/27,1SS+2 days,Ann\n",
        "task_code,task_name,target_drtn_hr_cnt,pred_details,resource_list\n\
         Activity ID,Activity Name,Original Duration(d),(*)Predecessor Details,(*)Resources\n1,Dig,3,,Ann\n2,Pour,5,1: SS 2,Ann\n",
        "Task Name,Duration,Predecessors,Assigned To,% Complete\nDig,3d,,Ann,0%\nPour,1w,1SS +2d,Ann,0%\n",
        "ID,Name,Begin date,End date,Duration,Predecessors,Outline number,Resources\n\
         1,Dig,3/1/27,3/3/27,3,,1,Ann\n2,Pour,3/15/27,3/19/27,5,1-SS=P2D,2,Ann\n\n\nID,Name,e-mail,Default role\n0,Ann,,Default:0\n",
        "Nr.;Vorgangsname;Dauer;Vorgänger;Ressourcennamen\n1;Dig;3 Tage;;Ann\n2;Pour;1 Woche;1AA+2 Tage;Ann\n",
        "N°;Nom de la tâche;Durée;Prédécesseurs;Noms ressources\n1;Dig;3 jours;;Ann\n2;Pour;1 sem;1DD+2 jours;Ann\n",
        "Id;Nombre de tarea;Duración;Predecesoras;Nombres de los recursos\n1;Dig;3 días;;Ann\n2;Pour;1 semana;1CC+2 días;Ann\n",
        "Id;Nome da tarefa;Duração;Predecessoras;Nomes dos recursos\n1;Dig;3 dias;;Ann\n2;Pour;1 sem;1II+2 dias;Ann\n",
        "ID;Nome attività;Durata;Predecessori;Nomi risorse\n1;Dig;3 g;;Ann\n2;Pour;1 sett;1II+2 g;Ann\n",
    ] {
        let instance = read(text, &[]);
        assert_eq!((&*tasks(&instance), &*links(&instance)), ("1:3 2:5", "1>2SS+2"), "{text}");
        assert_eq!(instance.tasks()[1].name.as_deref(), Some("Pour"), "{text}");
        assert_eq!(capacities(&instance), [("Ann", 1.0)], "{text}");
    }
}

#[test]
fn a_reading_ends_with_its_notes() {
    let instance = read("Task,Days,Notes\nA,2,first\nB,3,\nTotal,5,\n", &[]);
    assert_says(
        &notes(&instance),
        &["\"Task\" as id, \"Days\" as duration", "Links: none", "earliest finish"],
    );
    assert_eq!(instance.notes().last().unwrap(), "Left out: columns \"Notes\"; rows 4");
    assert_says(&warnings(&instance), &["\"Days\" is taken for the duration", "has no links"]);
}

#[test]
fn a_refusal_prints_the_option_that_settles_it() {
    let text = "Kode,Lama kerja,Sebelum\nA,2,\nB,3,A\n";
    assert_refused(
        parse(text, &[]),
        &["no column \"duration\"", "--column \"duration=Lama kerja\""],
    );
    let partly = read(text, &["column id=Kode", "column duration (weeks)=Lama kerja"]);
    assert_says(&warnings(&partly), &["--column predecessors=Sebelum", "--column successors="]);
    let whole = read(text, &["column id=#1", "column duration=#2", "column predecessors=sebelum"]);
    assert_eq!((&*tasks(&whole), &*links(&whole)), ("A:2 B:3", "A>B"));

    assert_refused(parse(text, &["column duration=Lama"]), &["no column \"Lama\""]);
    assert_refused(ReadOptions::default().set_column("colour", "x"), &["\"colour\"", "duration"]);
    assert_refused(parse("A,2,\nB,3,A\n", &[]), &["no header"]);
}

#[test]
fn only_a_column_that_may_be_a_resource_is_offered_as_one() {
    let text = "ID,Duration,Slack,% Complete,Crash Cost,Priority,Cranes\nA,2,0,50,900,1,1\nB,3,1,0,700,2,2\n";
    let said = warnings(&read(text, &[]));
    assert_eq!(said.matches("--capacity").count(), 1, "{said}");
    assert_says(&said, &["--capacity Cranes=Q"]);
}

#[test]
fn resources_have_a_capacity_of_one_or_of_their_largest_demand() {
    let text = "ID,Duration,Resources\nA,1,\"Tiler[300%], Mate[50%]\"\nB,1,2 x tiler; Van\nC,1,Sand[2 t]\n";
    let instance = read(text, &[]);
    assert_eq!(capacities(&instance), [("Tiler", 3.0), ("Mate", 1.0), ("Van", 1.0)]);
    assert_says(&warnings(&instance), &["\"Sand[2 t]\" is a material"]);
    assert_eq!(capacities(&read(text, &["capacity Van=4"]))[2], ("Van", 4.0));
    assert_refused(parse(text, &["capacity Tilers=4"]), &["mean \"Tiler\""]);
}

#[test]
fn costs_go_out_and_revenue_comes_in() {
    for (columns, cells, expected) in [
        ("Cost,Revenue", "300,1000", 700.0),
        ("Cost", "-300", -300.0),
        ("Cost (k€)", "1.5", -1500.0),
        ("Labour cost,Material cost", "100,50", -150.0),
        ("Labour cost,Material cost,Total cost", "100,50,150", -150.0),
        ("Cost,Revenue,Cash Flow", "300,1000,700", 700.0),
    ] {
        let instance = read(&format!("ID,Duration,{columns}\nA,1,{cells}\n"), DATED);
        assert_eq!(cash_flows(&instance), [expected], "{columns}");
    }
    for heading in ["Cost (per day)", "Cost (lakh)"] {
        let text = format!("ID,Duration,{heading}\nA,1,5\n");
        assert_refused(parse(&text, DATED), &[heading, "not understood", "--column"]);
    }
}

#[test]
fn without_income_and_a_rate_the_objective_is_the_earliest_finish() {
    let costs = "ID,Duration,Cost\nA,1,5\n";
    assert_eq!(read(costs, &[]).objective(), Objective::Finish);
    assert_eq!(read(costs, DATED).objective(), Objective::Npv);
    assert_refused(parse("ID,Duration,Revenue\nA,1,5\n", &[]), &["--deadline", "--discount-rate"]);
}

#[test]
fn resources_whose_names_look_alike_get_a_warning() {
    let warns = |other: &str| {
        let table = format!("id,duration,resources\n1,1,\u{c9}quipe\n2,1,{other}");
        read(&table, &[]).warnings().iter().any(|warning| warning.contains("spell them alike"))
    };
    for other in ["E\u{301}quipe", "\u{c9}quipe.", "Equipe", "Ｅｑｕｉｐｅ"] {
        assert!(warns(other), "{other}");
    }
    assert!(!warns("\u{e9}quipe") && !warns("\u{c9}quipe 2"));
}
