#include "ui/graph/ShowServer.h"

#include "core/files/SafeFile.h"
#include "ui/model/Wording.h"
#include "ui/paint/Labels.h"

namespace fraig::ui {
namespace {

constexpr const char* noMemoryForPicture = "Error: not enough memory to draw the picture!!";

/// Returns the error, if any.
std::string savePicture(const Picture& picture, const std::filesystem::path& path, const Progress& progress) {
    try {
        const std::string bytes = encodePicture(picture, path);
        writeFile(path, bytes, &progress);
        return {};
    } catch (const Cancelled&) {
        return {};
    } catch (const Error& error) {
        return error.what();
    } catch (const std::bad_alloc&) {
        return noMemoryForPicture;
    }
}

} // namespace

ShowServer::ShowServer(CircuitDocument& document, ViewState& state, Navigator& navigator, Viewport& viewport,
                       QObject* parent)
    : QObject(parent), m_document(document), m_state(state), m_navigator(navigator), m_viewport(viewport) {
    m_thread.setMaxThreadCount(1);
    connect(&document, &CircuitDocument::showRequested, this, &ShowServer::begin);
    // A command that ends while its job is still here was stopped, and must write nothing.
    connect(&document, &CircuitDocument::finished, this, &ShowServer::abandon);
    connect(&navigator, &Navigator::changed, this, &ShowServer::proceed);
}

ShowServer::~ShowServer() {
    if (m_job)
        m_job->finish("Error: the window was closed!!");
    abandon();
    m_thread.waitForDone();
}

void ShowServer::abandon() {
    m_job.reset();
    std::exchange(m_progress, std::make_shared<Progress>())->cancel();
}

void ShowServer::begin(const std::shared_ptr<ShowJob>& job) {
    const ShowRequest& request = job->request();
    if (!request.gates.empty()) {
        const bool plain = !request.faninLevels && !request.fanoutLevels;
        const std::uint32_t otherwise = plain ? surroundingLevels : 0;
        m_state.select(request.gates);
        m_navigator.focusOn({Focus::Kind::Cones, request.gates, request.faninLevels.value_or(otherwise),
                             request.fanoutLevels.value_or(otherwise)});
    } else if (!request.picture && !request.level) {
        m_navigator.focusOn({});
    }
    // What a dofile draws must not depend on the size of the window, or on what was drawn before.
    if (request.wait)
        m_navigator.drawAfresh(request.level);
    else if (request.level)
        m_navigator.setLevel(*request.level);
    if (!request.picture && !request.wait) {
        job->finish({});
        return;
    }
    m_job = job;
    proceed();
}

void ShowServer::proceed() {
    if (!m_job || !m_navigator.isSettled())
        return;
    const std::shared_ptr<ShowJob> job = std::exchange(m_job, nullptr);
    const std::optional<std::filesystem::path>& path = job->request().picture;
    if (!path || !m_viewport.scene().layout()) {
        m_viewport.settle();
        job->finish(m_viewport.scene().layout() ? "" : noMemoryForPicture);
        return;
    }
    m_thread.start([job, wanted = picture(job->request().options), file = *path, progress = m_progress] {
        job->finish(savePicture(wanted, file, *progress));
    });
}

Picture ShowServer::picture(const PictureOptions& options) const {
    Picture wanted = plainPicture(m_viewport.scene());
    wanted.scene.setHovered({});
    wanted.scene.setScheme(Scheme::forPrint(wanted.scene.scheme().font));
    wanted.paper = options.paper;
    const bool isPart = options.visibleOnly && m_viewport.camera().visible().intersects(wanted.area) &&
                        !m_viewport.camera().visible().contains(wanted.area);
    if (isPart)
        wanted.area &= m_viewport.camera().visible();
    if (options.caption)
        wanted.caption = Labels::caption(m_document.history(), wanted.scene, isPart);
    return wanted;
}

} // namespace fraig::ui
