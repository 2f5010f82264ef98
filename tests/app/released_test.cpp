#include <QTcpSocket>
#include <google/protobuf/descriptor.pb.h>

#include "models/base/text.h"
#include "models/store/history_tables.h"
#include "models/store/schema.h"
#include "tests/support/postgres.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

/// Holds this version to what each release offered and stored, as `scripts/pin-release` recorded it in tests/released.
class ReleasedTest : public QObject {
    Q_OBJECT

    using Message = google::protobuf::DescriptorProto;
    using Enumeration = google::protobuf::EnumDescriptorProto;

    static QString recorded(const QString& name)
    {
        QFETCH_GLOBAL(const QString, release);
        return RELEASED "/" + release + '/' + name;
    }

    static QStringList recordedLines(const QString& name)
    {
        return QString::fromUtf8(contentOf(recorded(name))).split('\n', Qt::SkipEmptyParts);
    }

    /// Where `now` lacks or changes something of `released`. It may have more keys.
    static QStringList differences(const QJsonValue& released, const QJsonValue& now, const QString& path)
    {
        // These must be there, but their values depend on when and where the question is asked.
        static const QStringList varying{"data_directory", "database", "expires_ms", "forecast",   "leader",
                                         "live",           "member",   "points",     "running_ms", "version"};

        QStringList found;
        if (released.isObject() && now.isObject()) {
            const QJsonObject object = released.toObject();
            for (const QString& key : object.keys()) {
                if (now[key].isUndefined())
                    found << path + '.' + key + " is gone";
                else if (!varying.contains(key))
                    found << differences(object[key], now[key], path + '.' + key);
            }
        } else if (released.isArray() && now.isArray()) {
            found << differencesOfLists(released.toArray(), now.toArray(), path);
        } else if (released != now) {
            found << path + " has changed";
        }
        return found;
    }

    static QStringList differencesOfLists(const QJsonArray& released, QJsonArray now, const QString& path)
    {
        if (path == "audit" && now.at(0)["subject"] == "database restore")
            now.removeFirst();
        QStringList found;
        if (path == "settings list") { // The only list that a later version makes longer.
            for (const QJsonValue setting : released) {
                if (!now.contains(setting))
                    found << "The setting " + setting["name"].toString() + " is gone or has changed";
            }
            return found;
        }
        if (released.size() != now.size())
            return {QString("%1 has %2 items and had %3").arg(path).arg(now.size()).arg(released.size())};
        for (qsizetype item = 0; item < released.size(); ++item)
            found << differences(released[item], now[item], QString("%1[%2]").arg(path).arg(item));
        return found;
    }

    static QStringList changedAnswers(const CliFixture& cli, const QString& recording)
    {
        const QStringList lines = recordedLines(recording);
        if (lines.isEmpty())
            return {"Nothing is recorded in " + recording};

        const auto parse = [](const QString& json) {
            return QJsonDocument::fromJson('[' + json.toUtf8() + ']').array().at(0);
        };
        QStringList found;
        for (qsizetype line = 0; line < lines.size(); line += 2) {
            const QString& command = lines[line];
            const Outcome outcome = cli.run(command.split(' ') << "--json");
            if (outcome.status == 0)
                found << differences(parse(lines[line + 1]), parse(outcome.out), command);
            else
                found << command + ": " + outcome.error;
        }
        return found;
    }

    /// The rows of each released table, as text. A migration may add columns at the end, and rows.
    static QMap<QString, QStringList> rowsAt(const QString& place)
    {
        auto database = store::Database::open(place, store::Database::Access::ReadWrite).value();
        QMap<QString, QStringList> tables;
        for (const QString& line : recordedLines("postgresql.sql")) {
            const QString table = line.section("CREATE TABLE public.", 1).section(' ', 0, 0);
            if (table.isEmpty() || table == "meshdeck_schema")
                continue;
            QStringList& rows = tables[table];
            const Result<> read = database.each("SELECT * FROM " + table.toStdString(), {},
                                                [&](store::Row& row) { rows << textOf(row); });
            if (!read)
                tables.remove(table); // Some are only in PostgreSQL.
        }
        return tables;
    }

    static QString textOf(store::Row& row)
    {
        QString text;
        for (int column = 0; column < row.width(); ++column) {
            if (row.nextType() == store::Row::Type::Integer)
                text += QString::number(row.number()) + ' ';
            else
                text += toHex(row.bytes()) + ' ';
        }
        return text;
    }

    static QStringList lostRows(const QMap<QString, QStringList>& before, const QMap<QString, QStringList>& after)
    {
        QStringList found;
        for (const auto& [table, rows] : before.asKeyValueRange()) {
            const QStringList kept = after.value(table);
            for (const QString& row : rows) {
                if (std::ranges::none_of(kept, [&](const QString& other) { return other.startsWith(row); }))
                    found << table + ": " + row.left(40);
            }
        }
        return found;
    }

    /// Each row of the released table is a tier, a bucket, an EID, and a sum and a weight for each metric.
    static QStringList lostHistory(QStringList rows, const QString& place)
    {
        auto database = store::Database::open(place, store::Database::Access::ReadOnly).value();
        rows.removeIf([&](const QString& row) {
            const auto cell = [&](std::uint32_t column) { return row.split(' ').at(column).toLongLong(); };
            const Seconds step = std::array<Seconds, 3>{10s, 15min, 6h}.at(static_cast<std::size_t>(cell(0)));
            const Instant start(cell(1) * step);
            bool isKept = true;
            for (std::uint32_t metric = 0; metric < 6; ++metric) {
                const auto curve =
                    store::HistoryReader::open(database, {{}, metric, start, start + step - 1s, step})->read(cell(2));
                const history::Point point = curve->empty() ? history::Point{.weight = 0} : curve->front();
                isKept &= point.sum == cell(3 + 2 * metric) && point.weight == cell(4 + 2 * metric);
            }
            return isKept;
        });
        return rows;
    }

    /// Puts the released data into the site's directory or database, and says where that is.
    static QString installReleasedData(const CliFixture& cli)
    {
        if (Process("tar", {"-xzf", recorded("data.tar.gz"), "-C", cli.file(""), "--no-same-owner"}).finish().status !=
            0)
            return {};
        if (!runsOnPostgres())
            return cli.data + "/meshdeck.db";

        for (const QString& name : QDir(cli.data).entryList({"meshdeck.db*"}))
            QFile::remove(cli.data + '/' + name);
        const QString url = QString::fromUtf8(contentOf(cli.data + "/database-url"));
        auto database = store::Database::open(url, store::Database::Access::ReadWrite).value();
        return database.script(contentOf(recorded("postgresql.sql")).toStdString()) ? url : QString();
    }

    static void describe(const Enumeration& enumeration, const QString& scope, QStringList& lines)
    {
        for (const auto& value : enumeration.value())
            lines << QString("%1.%2 %3 = %4")
                         .arg(scope, toText(enumeration.name()), toText(value.name()))
                         .arg(value.number());
    }

    static void describe(const Message& message, const QString& scope, QStringList& lines)
    {
        const QString name = scope + '.' + toText(message.name());
        lines << name;
        for (const auto& field : message.field()) {
            lines << QString("%1 %2 = %3, label %4, type %5%6")
                         .arg(name, toText(field.name()))
                         .arg(field.number())
                         .arg(field.label())
                         .arg(field.type())
                         .arg(toText(field.type_name()));
        }
        for (const Enumeration& enumeration : message.enum_type())
            describe(enumeration, name, lines);
        for (const Message& nested : message.nested_type())
            describe(nested, name, lines);
    }

    /// A line for each message, field and enumerator in a descriptor set.
    static QStringList describeApi(const QString& path)
    {
        google::protobuf::FileDescriptorSet files;
        files.ParseFromString(contentOf(path).toStdString());
        QStringList lines;
        for (const auto& file : files.file()) {
            for (const Enumeration& enumeration : file.enum_type())
                describe(enumeration, toText(file.package()), lines);
            for (const Message& message : file.message_type())
                describe(message, toText(file.package()), lines);
        }
        return lines;
    }

    static QString missingFrom(const QStringList& now, QStringList released)
    {
        if (released.isEmpty())
            return "Nothing is recorded.";
        released.removeIf([&](const QString& entry) { return now.contains(entry); });
        return released.join('\n');
    }

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("release");
        const QStringList releases = QDir(RELEASED).entryList(QDir::Dirs | QDir::NoDotAndDotDot);
        QVERIFY(!releases.isEmpty());
        for (const QString& release : releases)
            QTest::newRow(qPrintable(release)) << release;
    }

    void opensTheDataWhole()
    {
        const CliFixture cli;
        const QString place = installReleasedData(cli);
        QVERIFY(!place.isEmpty());
        QMap<QString, QStringList> before = rowsAt(place);
        QVERIFY(!before.value("reports").isEmpty());
        const QStringList history = before.take("history");
        VERIFY_OK(store::openStore(place));
        QCOMPARE(lostRows(before, rowsAt(place)).join('\n'), QString());
        QVERIFY(!history.isEmpty());
        QCOMPARE(lostHistory(history, place).join('\n'), QString());

        const QString recording = runsOnPostgres() ? "answers-postgresql.txt" : "answers-sqlite.txt";
        QCOMPARE(changedAnswers(cli, recording).join('\n'), QString());
    }

    void restoresTheBackup()
    {
        const CliFixture cli;
        QCOMPARE(cli.run({"database", "restore", recorded("backup"), "--replace"}).error, QString());
        // A restore pauses the rollout that was running.
        QCOMPARE(cli.run({"rollout", "list", "--json"}).json()[0]["state"], "paused");
        QCOMPARE(changedAnswers(cli, "answers-sqlite.txt").join('\n'),
                 "rollout list[0].phase has changed\nrollout list[0].state has changed");
    }

    void servesTheDataWithTheSameMetrics()
    {
        CliFixture cli;
        QVERIFY(!installReleasedData(cli).isEmpty());
        QVERIFY(!cli.serve({"--metrics", "127.0.0.1:0"}).isEmpty());
        QCOMPARE(cli.run({"rollout", "show", "2", "--json"}).json()["phase"], "awaiting_activation");

        QTcpSocket socket;
        const QString address = cli.run({"status", "--json"}).json()["metrics"].toString();
        socket.connectToHost("127.0.0.1", address.section(':', 1).toUShort());
        socket.write("GET /metrics HTTP/1.0\r\n\r\n");
        QTRY_COMPARE(socket.state(), QAbstractSocket::UnconnectedState);
        const QStringList words = QString::fromUtf8(socket.readAll()).simplified().split(' ');
        QCOMPARE(missingFrom(words, recordedLines("metrics.txt")), QString());
    }

    void keepsTheCommandsAndTheirOptions()
    {
        const CliFixture cli;
        const QStringList lines = recordedLines("commands.txt");
        QVERIFY(!lines.isEmpty());
        for (const QString& line : lines) {
            const QString command = line.section(": ", 0, 0);
            const QStringList offered = cli.run({"complete", command}).out.split('\n');
            const QString missing = missingFrom(offered, line.section(": ", 1).split(' '));
            QVERIFY2(missing.isEmpty(), qPrintable(command + " lacks " + missing));
        }
    }

    void keepsTheOptionsOfTheConsole()
    {
        const QStringList offered = Process("meshdeck", {"--help"}).finish().out.split(QRegularExpression("[\\s,.]+"));
        QCOMPARE(missingFrom(offered, recordedLines("console.txt")), QString());
    }

    void keepsTheMessagesOfTheApi()
    {
        const QTemporaryDir folder;
        QStringList arguments{"-I", API_SOURCES "/../..", "--descriptor_set_out", folder.filePath("api.desc")};
        for (const QString& file : QDir(API_SOURCES).entryList({"*.proto"}))
            arguments << "models/api/" + file;
        QCOMPARE(Process("protoc", arguments).finish().error, QString());
        QCOMPARE(missingFrom(describeApi(folder.filePath("api.desc")), describeApi(recorded("api.desc"))), QString());
    }
};

MESHDECK_TEST(ReleasedTest)

} // namespace meshdeck::test

#include "released_test.moc"
