#include "app/console/screenshot.h"

#include "models/api/service.pb.h"
#include "models/views/live_query.h"

#include <QFileInfo>
#include <QImageWriter>

namespace meshdeck::console {

void takeScreenshot(Console& console, const QString& file, const std::function<void(const Result<>&)>& done)
{
    auto* wait = new QObject(&console.window());
    const auto save = [&console, file, done] {
        QImageWriter writer(file, QFileInfo(file).suffix().isEmpty() ? "png" : "");
        if (writer.write(console.window().grab().toImage()))
            done({});
        else
            done(fail(ErrorCode::Unavailable, Text::tr("%1 cannot be written: %2.").arg(file, writer.errorString())));
    };
    const auto check = [&console, wait, save](const api::GetStatus::Reply& status) {
        const bool fleetIsUp = !status.demo() || status.counters().reports() > status.devices();
        if ((fleetIsUp && console.window().currentPage().hasData()) || status.has_problem()) {
            wait->deleteLater();
            QTimer::singleShot(600ms, &console, save); // For the parts of the page that ask on their own.
        }
    };
    QTimer::singleShot(
        60s, wait, [done] { done(fail(ErrorCode::Unavailable, Text::tr("The page had no data after a minute."))); });
    views::LiveQuery::start<api::GetStatus>(console.client(), {.atLeast = 200ms}, wait, check);
}

} // namespace meshdeck::console
