#include <fstream>
#include <set>
#include <unordered_set>

#include "support.hpp"

static_assert(!std::is_convertible_v<Resource, Task> && !std::is_convertible_v<int, Task>);
static_assert(!std::is_convertible_v<Task, Period> && !std::is_convertible_v<Resource, double>);
static_assert(std::is_nothrow_move_constructible_v<Instance>);

TEST(Instance, BuiltByCallsEqualsItsFile) {
    Instance built(1, 0);
    built.set_name("Dépôt 🏗");
    built.set_deadline(30);
    built.set_discount_rate(0.002);
    const auto crane = built.add_resource("grúa", 9), engineer = built.add_resource("技師", 1.5);
    built.set_capacity(crane, 2);
    built.add_calendar_span(crane, {10, 12, 0});
    const auto dig = built.add_task("dig ⛏", 4, -300), pour = built.add_task("béton", 3, 900),
               bolt = built.add_task("🔩", 5, 400), inspect = built.add_task("007", 2, -80),
               roof = built.add_task("roof", 1), handover = built.add_task("handover", 0);
    built.set_name(dig, "Dig footings");
    built.set_duration(roof, 4);
    built.set_cash_flow(roof, -250);
    built.set_release(dig, 2);
    built.set_due(pour, 20);
    built.set_fixed_start(inspect, 4);
    built.add_payment(pour, {0, -120});
    built.add_payment(handover, {20, 150});
    built.set_demand(dig, crane, 1);
    built.set_demand(pour, crane, 1.5);
    built.set_demand(pour, engineer, 0.5);
    built.set_demand(bolt, crane, 1);
    built.set_demand(bolt, engineer, 1);
    built.set_demand(inspect, engineer, 1);
    built.set_demand(roof, crane, 2);
    built.add_precedence(dig, pour, LinkType::finish_to_start, 1);
    built.add_precedence(pour, bolt, LinkType::start_to_start, 2);
    built.add_precedence(bolt, roof, LinkType::finish_to_finish, -1);
    built.add_precedence(inspect, handover, LinkType::start_to_finish, 3);
    built.add_precedence(roof, handover);
    EXPECT_EQ(built.to_json(), shared_case("features.json").to_json());
}

TEST(Instance, GivesBackEveryField) {
    const auto instance = shared_case("features.json");
    const auto dig = instance.task("dig ⛏"), pour = instance.task("béton");
    const auto crane = instance.resource("grúa");
    EXPECT_EQ(instance.name(), "Dépôt 🏗");
    EXPECT_EQ(instance.deadline(), 30);
    EXPECT_EQ(instance.discount_rate(), 0.002);
    EXPECT_EQ(instance.id(instance.tasks().at(2)), "🔩");
    EXPECT_EQ(instance.id(instance.resources().at(1)), "技師");
    EXPECT_EQ(instance.capacity(crane), 2);
    const auto span = instance.calendar(crane).at(0);
    EXPECT_EQ(std::tuple(span.from, span.to, span.capacity), std::tuple(10, 12, 0.0));
    EXPECT_EQ(instance.name(dig), "Dig footings");
    EXPECT_EQ(instance.duration(dig), 4);
    EXPECT_EQ(instance.cash_flow(dig), -300);
    EXPECT_EQ(instance.demand(pour, crane), 1.5);
    EXPECT_EQ(instance.release(dig), 2);
    EXPECT_EQ(instance.due(pour), 20);
    EXPECT_EQ(instance.fixed_start(instance.task("007")), 4);
    const auto payment = instance.payments(instance.task("handover")).at(0);
    EXPECT_EQ(std::pair(payment.offset, payment.amount), std::pair(20, 150.0));
    const auto link = instance.precedences().at(2);
    EXPECT_EQ(std::tuple(link.from, link.to, link.type, link.lag),
              std::tuple(Task(2), Task(4), LinkType::finish_to_finish, -1));
}

TEST(Instance, NulloptRemovesAValue) {
    auto instance = shared_case("features.json");
    instance.set_metadata("[1]");
    instance.set_metadata(Task(0), "[2]");
    instance.set_metadata(Resource(0), "\"🙂\"");
    EXPECT_EQ(instance.metadata(), "[1]");
    EXPECT_EQ(instance.metadata(Task(0)), "[2]");
    EXPECT_EQ(instance.metadata(Resource(0)), "\"🙂\"");
    instance.set_metadata(Task(0), std::nullopt);
    instance.set_release(Task(0), std::nullopt);
    EXPECT_FALSE(instance.metadata(Task(0)));
    EXPECT_FALSE(instance.release(Task(0)));
}

TEST(Instance, ConvertsDates) {
    Instance instance(30, 0);
    EXPECT_FALSE(instance.timeline_start() || instance.period_unit());
    expect_error(ErrorKind::not_found, "timeline", [&] { instance.start_date(0); });

    const std::vector days{Weekday::monday, Weekday::tuesday, Weekday::sunday};
    instance.set_timeline("2027-01-04");
    instance.set_working_days(days);
    expect_error(ErrorKind::input, "32", [&] { instance.set_working_days({Weekday{32}}); });
    instance.add_holiday("2027-01-05");
    instance.set_annual_rate(0.08);
    EXPECT_EQ(instance.timeline_start(), "2027-01-04");
    EXPECT_EQ(instance.period_unit(), PeriodUnit::day);
    EXPECT_EQ(instance.working_days(), days);
    EXPECT_EQ(instance.holidays(), std::vector<std::string>{"2027-01-05"});
    EXPECT_GT(instance.discount_rate(), 0);
    EXPECT_EQ(instance.start_period("2027-01-10"), 1);
    EXPECT_EQ(instance.finish_period("2027-01-10"), 2);
    EXPECT_EQ(instance.start_date(2), "2027-01-11");
    EXPECT_EQ(instance.finish_date(2), "2027-01-10");

    const auto task = instance.add_task("earn", 2, 100);
    const auto dates = solve(instance, rounds(1)).dates(task);
    EXPECT_EQ(dates.start + " " + dates.finish, "2027-01-04 2027-01-10");
}

TEST(Instance, ReadsWithOptionsAndWrites) {
    const Folder folder;
    const std::string table = "id,duration,crane,colour\ncaf\xE9,2,1,red\n";
    std::ofstream(folder.path / "plan.csv") << table;
    ReadOptions options;
    options.deadline_date = "2027-01-08";
    options.start_date = "2027-01-04";
    options.annual_rate = 0.08;
    options.capacities["crane"] = 3;
    options.encoding = "windows-1252";
    const auto instance = Instance::read(folder.path / "plan.csv", options);
    EXPECT_EQ(instance.deadline(), 5);
    EXPECT_EQ(instance.demand(instance.task("café"), instance.resource("crane")), 1);
    EXPECT_NE(instance.warnings().at(0).find("colour"), std::string::npos);
    EXPECT_EQ(Instance::parse(table, InputFormat::csv, options).capacity(Resource(0)), 3);

    ensure_writable(folder.path / "plan.json");
    instance.write(folder.path / "plan.json");
    EXPECT_EQ(Instance::read(folder.path / "plan.json").to_json(), instance.to_json());
    expect_error(ErrorKind::io, "absent", [&] { ensure_writable(folder.path / "absent/a.json"); });
}

TEST(Instance, TakesOneDeadlineAndOneRate) {
    ReadOptions options;
    const auto read = [&] {
        return Instance::parse("id,duration\na,1\n", InputFormat::csv, options);
    };
    options.deadline = 9;
    options.discount_rate = 0.001;
    EXPECT_EQ(read().deadline(), 9);
    options.annual_rate = 0.08;
    expect_error(ErrorKind::input, "0.001 and annual_rate is 0.08", read);
    options.deadline_date = "2027-01-08";
    expect_error(ErrorKind::input, "9 and deadline_date is 2027-01-08", read);
}

TEST(Instance, TasksServeAsKeys) {
    EXPECT_EQ((std::set{Task(2), Task(1), Task(2)}).begin()->index(), 1U);
    EXPECT_EQ((std::unordered_set{Task(2), Task(1), Task(2)}).size(), 2U);
    EXPECT_NE(Task(1), Task(2));
}

TEST(Instance, DrawsCashFlowsFromASeed) {
    ReadOptions options;
    options.discount_rate = 0.003;
    const auto draw = [&](std::uint64_t seed) {
        options.cash_flow_seed = seed;
        return Instance::parse("3 1\n2\n0 0 1 2\n4 1 1 3\n0 0 0\n", InputFormat::patterson,
                               options);
    };
    EXPECT_NE(draw(1).cash_flow(Task(1)), draw(2).cash_flow(Task(1)));
    EXPECT_EQ(draw(1).discount_rate(), 0.003);
}

TEST(Instance, BadInputThrowsAndChangesNothing) {
    auto instance = shared_case("features.json");
    const auto before = instance.to_json();
    expect_error(ErrorKind::input, "🔩", [&] { instance.add_task("🔩", 1); });
    expect_error(ErrorKind::input, "NUL", [&] { instance.add_task({"a\0b", 3}, 1); });
    expect_error(ErrorKind::input, "UTF-8", [&] { instance.add_task("caf\xE9", 1); });
    expect_error(ErrorKind::input, "99", [&] { instance.set_duration(Task(99), 1); });
    expect_error(ErrorKind::not_found, "paint", [&] { instance.task("paint"); });
    EXPECT_EQ(instance.to_json(), before);

    instance.validate();
    instance.add_precedence(Task(1), Task(0));
    expect_error(ErrorKind::input, "cycle", [&] { instance.validate(); });
}

TEST(Instance, CopiesAreIndependentAndAMovedOneThrows) {
    Instance first(10, 0);
    Instance second = first;
    second.add_task("a", 1);
    EXPECT_EQ(first.task_count(), 0U);

    const Instance third = std::move(second);
    expect_error(ErrorKind::moved_from, "moved", [&] { second.deadline(); });
    expect_error(ErrorKind::moved_from, "moved", [&] { solve(second); });
    second = third;
    EXPECT_EQ(second.task_count(), 1U);
}

TEST(Schedule, IsCheckedAndValued) {
    Instance instance(10, 0);
    const auto dig = instance.add_task("dig", 4, -300);
    instance.add_precedence(dig, instance.add_task("pour", 3, 900));
    EXPECT_TRUE(check(instance, Schedule({0, 4})).feasible());

    const auto early = check(instance, Schedule({0, 3}));
    EXPECT_EQ(early.npv, 600);
    EXPECT_EQ(early.violations.at(0).kind, ViolationKind::link);
    EXPECT_NE(early.violations.at(0).message.find("pour"), std::string::npos);

    const auto partial = Schedule::parse(R"({"tasks": [{"id": "pour", "start": 5}]})", instance);
    EXPECT_EQ(partial.starts(), (Starts{Schedule::left_out, 5}));
    EXPECT_FALSE(check(instance, partial).npv);
    EXPECT_EQ(Schedule({0}).starts(), Starts{0});
}
