#include "app/cli/framework/command.h"

#include "models/query/filter.h"

#include "models/base/calendar.h"
#include "models/base/files.h"
#include "models/protocol/coap/uri.h"
#include <QFile>
#include <QTimer>

namespace meshdeck::cli {

CLI::App& Commands::group(const std::string& name, const QString& description)
{
    return *m_program.add_subcommand(name, help(description))->require_subcommand(1);
}

CLI::App& Commands::add(CLI::App& parent, const std::string& name, const QString& description, Run run)
{
    return *parent.add_subcommand(name, help(description))->callback([this, run = std::move(run)] { m_chosen = run; });
}

CLI::Validator validator(const std::function<Result<>(const QString&)>& check)
{
    return {[check](const std::string& value) {
                const Result<> valid = check(toText(value));
                return valid ? std::string() : valid.error().message.toStdString();
            },
            ""};
}

CLI::Validator isEid()
{
    return validator([](const QString& text) { return Eui64::parse(text).map([](Eui64) {}); });
}

CLI::Validator isFilter()
{
    return validator(query::Filter::checkSyntax);
}

CLI::Validator isHex()
{
    return validator([](const QString& text) {
        return fromHex(text.toStdString()) ? Result<>() : fail(Text::tr("It must be pairs of hex digits."));
    });
}

CLI::Validator isUri()
{
    return validator([](const QString& text) { return coap::Uri::parse(text).map([](const auto&) {}); });
}

CLI::Validator isTarget()
{
    return validator([](const QString& text) {
        return Eui64::parse(text) || text.startsWith('/') ? Result<>() : coap::Uri::parse(text).map([](const auto&) {});
    });
}

CLI::Validator isDuration()
{
    return validator([](const QString& text) { return parseDuration(text).map([](Duration) {}); });
}

CLI::Validator isAssignment()
{
    return validator([](const QString& text) {
        return text.contains('=') ? Result<>() : fail(Text::tr("Write it as NAME=VALUE."));
    });
}

google::protobuf::RepeatedPtrField<api::Setting> settingsFrom(const std::vector<std::string>& assignments)
{
    google::protobuf::RepeatedPtrField<api::Setting> settings;
    for (const std::string& assignment : assignments) {
        api::Setting& setting = *settings.Add();
        setting.set_name(toText(assignment).section('=', 0, 0).replace('-', '_').toStdString());
        setting.set_value(toText(assignment).section('=', 1).toStdString());
    }
    return settings;
}

CLI::Validator isTimeOr(const QStringList& words)
{
    return validator([words](const QString& text) {
        return words.contains(text) ? Result<>() : parseTime(text, QTimeZone::utc(), wallClock()).map([](Instant) {});
    });
}

void waitFor(Duration time)
{
    QEventLoop loop;
    QTimer::singleShot(time, &loop, &QEventLoop::quit);
    loop.exec();
}

Result<std::string> readFile(const std::string& path, qint64 maxSize)
{
    return readWholeFile(QFile::decodeName(path.c_str()), maxSize).map([](const QByteArray& content) {
        return content.toStdString();
    });
}

CLI::Option* addTextOption(CLI::App& command, const std::string& name, std::string& text, const QString& description)
{
    return command.add_option_function<std::string>(
        name, [&text](const std::string& given) { text = toText(given).toStdString(); }, help(description));
}

void addDocumentOptions(CLI::App& command, std::string& pdf, std::string& csv)
{
    command.add_option("--pdf", pdf, help(Text::tr("Also save it as a PDF")))->type_name("FILE");
    command.add_option("--csv", csv, help(Text::tr("Also save it as CSV")))->type_name("FILE");
}

Result<> saveFile(const std::string& path, const QByteArray& content)
{
    return writeWholeFile(toText(path), content);
}

} // namespace meshdeck::cli
