#pragma once

#include "models/api/client.h"
#include "ui/shell/place_history.h"
#include "ui/widgets/page.h"

#include <QMainWindow>
#include <QTime>
#include <optional>

class QButtonGroup;
class QLabel;
class QStackedWidget;

namespace meshdeck::ui {

/// A part of the sidebar. One without a title is at its foot.
struct PageSection {
    QString title;
    std::vector<Page*> pages;
};

class SearchField;
class ServiceBanner;

/// The sidebar, search field and status bar around the pages.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The last page stands at the foot of the sidebar.
    MainWindow(api::Client& client, Navigator& navigator, const std::vector<PageSection>& sections);

    /// False if there is no such page.
    bool showPage(const QString& name);
    [[nodiscard]] Page& currentPage() const;
    /// Why the service could not be started or reached; empty while that is being tried.
    void showFailure(const QString& why, const QString& verb = tr("Try again"));

    /// Asked when the window is about to close, which it only does on true. May be null.
    std::function<bool()> mayClose;

protected:
    /// For the mouse's Back and Forward buttons, which the widgets under the pointer would swallow.
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    [[nodiscard]] QWidget* makeSidebar(const std::vector<PageSection>& sections);
    [[nodiscard]] QWidget* makeEntry(Page* page);
    QAction* addCommand(const char* name, const QString& picture, const QString& text, const QKeySequence& keys,
                        const std::function<void()>& act);
    [[nodiscard]] QWidget* makeTopBar(api::Client& client, Navigator& navigator);
    [[nodiscard]] QWidget* makeHelpButton();
    void connectSearch(Navigator& navigator);
    [[nodiscard]] QList<Page*> pages() const;
    [[nodiscard]] Page* pageNamed(const QString& name) const;
    [[nodiscard]] Place place() const;
    void noteLeaving();
    void returnTo(const Place& earlier);
    void present(Page& page);
    void markStale(bool isStale);

    QButtonGroup* m_entries;
    QStackedWidget* m_pages;
    QLabel* m_title;
    QLabel* m_stale;
    SearchField* m_search;
    QAction* m_back = nullptr;
    QAction* m_forward = nullptr;
    PlaceHistory m_history;
    ServiceBanner* m_banner;
    std::optional<QTime> m_lastLive;
};

} // namespace meshdeck::ui
