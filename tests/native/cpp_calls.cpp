// The C++ calls that the conformance probe does not make, against `vds serve --step` and its built-in scene.
#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <fstream>
#include <stdexcept>
#include <thread>

#include "DataStreamRetimingClient.h"
#include "cases.h"

template <class Condition>
static void await(Condition condition) {
  for (unsigned waited = 0; !condition(); ++waited) {
    CHECK(waited < PATIENCE_MS);
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
}

static std::vector<std::string> lines_of(const std::string& path) {
  std::ifstream file(path);
  std::vector<std::string> lines;
  for (std::string line; std::getline(file, line);) lines.push_back(line);
  return lines;
}

static bool visible(const IDataStreamClientBase& client, const char* subject, const char* segment) {
  const auto pose = client.GetSegmentGlobalTranslation(subject, segment);
  return pose.Result == Result::Success && !pose.Occluded;
}

CASE(push_gives_what_pull_gives) {
  Client pushed, pulled;
  pushed.SetBufferSize(100000);
  for (Client* client : {&pushed, &pulled}) {
    connect(*client);
    OK(client->EnableSegmentData());
  }
  OK(pushed.SetStreamMode(StreamMode::ServerPush));
  for (unsigned number = 1; number <= 100; ++number) {
    CHECK(fetch(pushed) == number && fetch(pulled) == number && visible(pushed, "Walker", "Head"));
    CHECK(pushed.GetSegmentGlobalTranslation("Walker", "Head").Translation[0] ==
          pulled.GetSegmentGlobalTranslation("Walker", "Head").Translation[0]);
  }
  CHECK(pushed.GetStatistics().FramesDropped == 0 && pushed.GetStatistics().FramesMissing == 0);
  CHECK(pulled.GetLatencySampleValue("Network Transmission").Value > 0);
}

CASE(multicast_reaches_two_receivers) {
  Client controller, first, second;
  connect(controller);
  OK(controller.EnableSegmentData());
  OK(first.ConnectToMulticast("localhost", "239.1.2.3"));
  OK(second.ConnectToMulticast("127.0.0.1:9", "239.1.2.3:44801"));
  CHECK_IS(ClientAlreadyConnected, first.ConnectToMulticast("localhost", "239.1.2.3"));
  OK(controller.StartTransmittingMulticast("127.0.0.1", "239.1.2.3"));
  for (int i = 0; i < 20; ++i) {
    const unsigned number = fetch(controller);
    for (Client* receiver : {&first, &second}) {
      OK(receiver->GetFrame(PATIENCE_MS));
      CHECK(receiver->GetFrameNumber().FrameNumber == number && visible(*receiver, "Drone", "Drone"));
      CHECK(receiver->GetSegmentGlobalTranslation("Drone", "Drone").Translation[1] ==
            controller.GetSegmentGlobalTranslation("Drone", "Drone").Translation[1]);
      CHECK(receiver->GetLabeledMarkerCount().MarkerCount == 0);
    }
  }
  OK(controller.StopTransmittingMulticast());
  fetch(controller);
  CHECK_IS(NoFrame, first.GetFrame(100));
  OK(first.Disconnect());
}

CASE(haptics) {
  Client first, second;
  for (Client* client : {&first, &second}) {
    connect(*client);
    OK(client->EnableDeviceData());
    fetch(*client);
    OK(client->SetApexDeviceFeedback("ViconAP_001", true));
    fetch(*client);
  }
  // Each fetch proves that the server has read what was sent before it.
  for (Client* client : {&first, &second}) {
    OK(client->SetApexDeviceFeedback("ViconAP_001", false));
    fetch(*client);
  }
}

CASE(filters_take_effect_at_once) {
  Client client;
  CHECK_IS(NotConnected, client.AddToSubjectFilter("Drone"));
  CHECK_IS(NotConnected, client.SetCameraFilter({}, {}, {}));
  OK(client.ClearSubjectFilter());
  connect(client);
  OK(client.EnableSegmentData());
  OK(client.EnableCentroidData());
  OK(client.EnableGreyscaleData());
  OK(client.EnableVideoData());
  fetch(client);
  const auto video = client.GetVideoFrame("Video (6)");
  CHECK(video.m_Width > 0 && video.m_Data->size() >= size_t(video.m_Width) * video.m_Height);
  const auto blob = client.GetGreyscaleBlob("Corner1 (1)", 0);
  CHECK(!blob.BlobLinePixelValues.empty() && blob.BlobLinePositionsX.size() == blob.BlobLinePixelValues.size());
  OK(client.GetCentroidAccuracy("Corner1 (1)", 0));

  OK(client.AddToSubjectFilter("Drone"));
  OK(client.SetCameraFilter({2}, {1}, {}));
  fetch(client);
  CHECK(visible(client, "Drone", "Drone") && !visible(client, "Walker", "Head"));
  CHECK_IS(NotImplemented, client.GetObjectQuality("Walker"));
  CHECK(client.GetCentroidCount("Corner2 (2)").CentroidCount > 0);
  CHECK_IS(InvalidIndex, client.GetCentroidCount("Corner1 (1)"));
  CHECK_IS(InvalidIndex, client.GetGreyscaleBlobCount("Corner2 (2)"));
  CHECK_IS(InvalidIndex, client.GetVideoFrame("Video (6)"));

  OK(client.ClearSubjectFilter());
  OK(client.EnableLightweightSegmentData());
  fetch(client);
  CHECK(visible(client, "Walker", "Head") && !client.IsVideoDataEnabled().Enabled);
  OK(client.GetObjectQuality("Walker"));
}

CASE(additions) {
  Client client;
  const auto version = client.GetProductVersion();
  CHECK(std::to_string(version.Major) + "." + std::to_string(version.Minor) + "." + std::to_string(version.Point) ==
        argument);
  CHECK_IS(ArgumentOutOfRange, client.SetConnectionTimeout(9));
  CHECK(client.ConfigureWireless().Result == Result::NotSupported && client.ConfigureWireless().Error != "");
  connect(client);
  OK(client.EnableMarkerData());
  OK(client.EnableDeviceData());
  fetch(client);
  const auto data = client.GetLabeledMarkerData(3);
  const auto marker = client.GetLabeledMarkerGlobalTranslation(3);
  CHECK(data.SubjectID == 1 && data.MarkerID == 4 && data.TrajectoryID == marker.MarkerID);
  CHECK(data.Translation[2] == marker.Translation[2] && data.Translation[2] > 0);
  CHECK(client.GetForcePlateDeviceId(1).DeviceId != client.GetForcePlateDeviceId(0).DeviceId);
  CHECK(client.GetEyeTrackerDeviceId(0).DeviceId > 0);
  CHECK_IS(InvalidIndex, client.GetForcePlateVoltage(0, client.GetForcePlateVoltageCount(0).VoltageCount, 0));

  const double down = client.GetDeviceOutputValue("ForcePlate1", "Fz", 2).Value;
  const double turn = client.GetDeviceOutputValue("ForcePlate1", "Mx", 2).Value;
  const double across = client.GetDeviceOutputValue("ForcePlate1", "Cy", 2).Value;
  OK(client.SetAxisMapping(Direction::Forward, Direction::Up, Direction::Right));
  CHECK(down < -100 && client.GetLocalForceVector(0, 2).ForceVector[2] == down);
  CHECK(client.GetLocalMomentVector(0, 2).MomentVector[0] == turn);
  CHECK(client.GetLocalCentreOfPressure(0, 2).CentreOfPressure[1] == across);
}

#ifdef __linux__
CASE(a_log_path_need_not_be_utf8) {
  const std::string path = argument + "/m\xE4rz.csv";
  {
    Client client;
    OK(client.SetTimingLogFile(path, ""));
    CHECK_IS(InvalidOperation, client.SetTimingLogFile(path, argument + "/m\xE4rz/no.csv"));
    connect(client);
    fetch(client);
  }
  CHECK(lines_of(path).size() == 2 && std::remove(path.c_str()) == 0);
}
#endif

CASE(timing_logs) {
  Client client;
  CHECK_IS(InvalidOperation, client.SetTimingLogFile(argument + "/missing/a.csv", ""));
  CHECK(std::string(client.GetLastError().Error).find("/missing/a.csv") != std::string::npos);
  OK(client.SetTimingLogFile(argument + "/fetched.csv", argument + "/received.csv"));
  connect(client);
  for (int i = 0; i < 3; ++i) fetch(client);
  OK(client.SetTimingLogFile("", ""));
  fetch(client);
  const auto fetched = lines_of(argument + "/fetched.csv"), received = lines_of(argument + "/received.csv");
  const std::string stage = client.GetLatencySampleName(0).Name;
  CHECK(fetched.size() == 4 && fetched[0].find("Frame Number, Receipt Time, " + stage) == 0);
  CHECK(received.size() == 4 && received[0] == "Frame Number, Timestamp" && received[3].find("3, ") == 0);
}

// A busy machine can leave the log's thread behind, so this is tried many times.
CASE(logs_are_whole_after_disconnecting) {
  const std::string fetched = argument + "/fetched.csv", received = argument + "/received.csv";
  Client client;
  OK(client.SetTimingLogFile(fetched, received));
  for (size_t frames = 1; frames <= 20; ++frames) {
    connect(client);
    fetch(client);
    OK(client.Disconnect());
    CHECK(lines_of(fetched).size() == 1 + frames && lines_of(received).size() == 1 + frames);
  }
}

static void check_poses(const Client& client, const WholeFrame& frame, unsigned& occluded) {
  for (const WholeFrame::Pose pose : frame) {
    const auto at = client.GetSegmentGlobalTranslation(pose.Subject, pose.Segment);
    const auto turn = client.GetSegmentGlobalRotationQuaternion(pose.Subject, pose.Segment);
    CHECK(at.Result == Result::Success && bool(pose) == !at.Occluded);
    CHECK(client.GetSegmentParentName(pose.Subject, pose.Segment).SegmentName ==
          (pose.Parent < 0 ? "" : frame[pose.Parent].Segment));
    occluded += !pose;
    for (int k = 0; k < 4; ++k) CHECK(pose ? pose.Quaternion[k] == turn.Rotation[k] : std::isnan(pose.Quaternion[k]));
    for (int k = 0; k < 3 && pose; ++k) CHECK_NEAR(pose.Position[k], at.Translation[k] / 1000);
  }
  for (size_t row = 0; row < frame.MarkerNames.size(); ++row) {
    const auto at = client.GetMarkerGlobalTranslation(frame.MarkerNames[row].Subject, frame.MarkerNames[row].Name);
    CHECK(at.Occluded == std::isnan(frame.Markers[3 * row + 1]));
    if (!at.Occluded) CHECK_NEAR(frame.Markers[3 * row + 1], at.Translation[1] / 1000);
  }
}

static void check_devices(const Client& client, const WholeFrame& frame) {
  for (size_t row = 0; row < frame.AnalogNames.size(); ++row) {
    const WholeFrame::Output& name = frame.AnalogNames[row];
    for (unsigned k = 0; k < frame.AnalogSubsamples; ++k) {
      const auto sample = client.GetDeviceOutputValue(name.Device, name.Channel, name.Component, k);
      const double value = frame.Analog[row * frame.AnalogSubsamples + k];
      CHECK(k < frame.AnalogLengths[row] ? value == sample.Value : std::isnan(value));
    }
  }
  for (unsigned plate = 0; plate < frame.PlateNames.size(); ++plate) {
    const double* last = &frame.Plates[9 * ((plate + 1) * frame.PlateSubsamples - 1)];
    CHECK(frame.PlateLengths[plate] == 10 && last[1] == client.GetGlobalForceVector(plate, 9).ForceVector[1]);
    CHECK(last[5] == client.GetGlobalMomentVector(plate, 9).MomentVector[2]);
    CHECK_NEAR(last[6], client.GetGlobalCentreOfPressure(plate, 9).CentreOfPressure[0]);
  }
}

CASE(whole_frame_equals_the_getters) {
  Client client;
  WholeFrame frame;
  CHECK_IS(NotConnected, client.ReadWholeFrame(frame));
  connect(client);
  OK(client.EnableSegmentData());
  OK(client.EnableMarkerData());
  OK(client.EnableUnlabeledMarkerData());
  OK(client.SetAxisMapping(Direction::Forward, Direction::Up, Direction::Right));
  unsigned occluded = 0;
  for (unsigned number = 1; number <= 260; ++number) {
    if (number == 240) OK(client.EnableDeviceData());
    fetch(client);
    OK(client.ReadWholeFrame(frame, WholeFrameUnit::Meters));
    CHECK(frame.FrameNumber == number && frame.ArrivalMonotonic == client.GetFrameArrivalTime().Monotonic);
    CHECK(frame.SegmentNames.size() == 23 && frame.PlateNames.size() == (number < 240 ? 0u : 6u));
    CHECK(frame.Unlabeled.size() == 3 * client.GetUnlabeledMarkerCount().MarkerCount);
    CHECK_NEAR(frame.Unlabeled.at(2), client.GetUnlabeledMarkerGlobalTranslation(0).Translation[2] / 1000);
    check_poses(client, frame, occluded);
    check_devices(client, frame);
  }
  CHECK(occluded > 0);
  OK(client.ReadWholeFrame(frame));
  CHECK_NEAR(frame.Plates[6], 1000 * client.GetGlobalCentreOfPressure(0).CentreOfPressure[0]);
  OK(client.Disconnect());
  CHECK(client.ReadWholeFrame(frame).Result == Result::NotConnected && frame.begin() == frame.end());
}

CASE(motion_uses_skipped_and_buffered_frames) {
  Client skipping, buffering;
  buffering.SetBufferSize(100000);
  for (Client* client : {&skipping, &buffering}) {
    connect(*client);
    OK(client->EnableSegmentData());
    OK(client->SetAxisMapping(Direction::Right, Direction::Up, Direction::Backward));
  }
  CHECK_IS(NoFrame, skipping.GetSegmentGlobalVelocity("Walker", "Head"));
  for (Client* client : {&skipping, &buffering}) {
    OK(client->SetStreamMode(StreamMode::ServerPush));
    await([&] { return client->GetStatistics().FramesReceived > 30; });
  }
  const unsigned number = fetch(skipping);
  const auto velocity = skipping.GetSegmentGlobalVelocity("Walker", "Head");
  CHECK(number > 30 && velocity.Result == Result::Success && !velocity.Occluded);
  CHECK_IS(InvalidSegmentName, skipping.GetSegmentGlobalVelocity("Walker", "Tail"));

  // This one is first asked when its buffer is full. Its frames on either side give the velocity another way.
  WholeFrame frames[3];
  double last_capture = 0;
  for (unsigned fetched = 0; fetched <= number;) {
    WholeFrame& frame = frames[(fetched = fetch(buffering)) % 3];
    OK(buffering.ReadWholeFrameIn(frame, WholeFrameConvention::Mapped));
    CHECK(frame.CaptureMonotonic > last_capture && frame.CaptureMonotonic < frame.ArrivalMonotonic);
    last_capture = frame.CaptureMonotonic;
  }
  WholeFrame &before = frames[(number - 1) % 3], &now = frames[number % 3], &after = frames[(number + 1) % 3];
  size_t head = 0;
  while (now.SegmentNames[head].Name != "Head") ++head;
  for (size_t axis = 0, at = 3 * head; axis < 3; ++axis, ++at) {
    CHECK_NEAR(now.Velocities[at], velocity.Linear[axis]);
    CHECK_NEAR(now.AngularVelocities[at], velocity.Angular[axis]);
    CHECK(std::fabs((after.Positions[at] - before.Positions[at]) / 0.02 - velocity.Linear[axis]) < 40);
  }
  CHECK(now.SubjectNames.at(1) == "Drone" && now.Qualities.size() == 2 && now.LocalQuaternions.size() == 4 * 23);
  OK(buffering.ReadWholeFrame(now));
  CHECK(now.Velocities.empty() && now.SubjectNames.empty() && now.CaptureMonotonic == 0);
}

CASE(output_size) {
  Client client;
  const auto read = [&](unsigned size) {
    COutput_ReadWholeFrameIn output[2];
    unsigned char* const bytes = reinterpret_cast<unsigned char*>(output);
    std::fill_n(bytes, sizeof output, 0xEE);
    Client_ReadWholeFrameIn(client.NativeHandle(), VdsWholeFrameConvention_Ros, size, 0, {}, 0, {}, 0, {}, 0, {}, 0, {},
                            0, {}, 0, {}, 0, {}, 0, {}, 0, {}, 0, {}, 0, {}, 0, {}, output);
    const size_t written = size < sizeof *output ? size : sizeof *output;
    CHECK(std::all_of(bytes + written, bytes + sizeof output, [](unsigned char byte) { return byte == 0xEE; }));
    return output->Result;
  };
  CHECK(read(8) == VdsResult_NotConnected);
  connect(client);
  fetch(client);
  CHECK(read(8) == VdsResult_InvalidOperation && read(76) == VdsResult_Success && read(100) == VdsResult_Success);
}

CASE(frame_callback) {
  std::atomic<unsigned> calls(0);
  Client client;
  OK(client.SetFrameCallback([&] {
    CHECK(client.GetFrameNumber().FrameNumber == calls + 1);
    if (calls == 49) OK(client.SetFrameCallback(nullptr));
    if (++calls == 10) throw std::runtime_error("stays in the callback's thread");
  }));
  CHECK_IS(InvalidOperation, client.GetFrame());
  connect(client);
  await([&] { return calls == 50; });
  CHECK(fetch(client) == 51 && calls == 50);

  // The client is destroyed while this one runs.
  OK(client.SetFrameCallback([&] { calls += client.IsConnected().Connected; }));
  await([&] { return calls > 60; });
}

CASE(retiming_on_demand) {
  RetimingClient client;
  CHECK_IS(NotConnected, client.UpdateFrame());
  CHECK(client.MaximumPrediction() == 100 && client.OutputLatency() == 0);
  CHECK(client.SetOutputFile(argument + "/poses.csv") && client.SetDebugLogFile(argument + "/debug.csv"));
  CHECK(!client.SetOutputFile(argument) && client.SetOutputFile(argument + "/poses.csv"));
  client.SetMaximumPrediction(PATIENCE_MS);
  OK(client.Connect(host));
  await([&] { return client.UpdateFrame(5).Result == Result::Success; });
  CHECK_IS(InvalidOperation, client.WaitForFrame());
  CHECK(client.GetSubjectName(0).SubjectName == "Drone" && client.GetSubjectName(1).SubjectName == "Walker");
  CHECK(visible(client, "Walker", "Head") && !client.GetSegmentLocalRotationMatrix("Walker", "Head").Occluded);
  OK(client.GetSegmentStaticTranslation("Walker", "Head"));
  OK(client.GetSegmentStaticScale("Walker", "Head"));

  CHECK_IS(NoFrame, client.UpdateFrame(-1e7));
  CHECK_IS(EarlyDataRequested, client.GetSegmentGlobalTranslation("Walker", "Head"));
  CHECK_IS(NoFrame, client.UpdateFrame(1e7));
  CHECK_IS(LateDataRequested, client.GetSegmentGlobalRotationQuaternion("Walker", "Head"));
  OK(client.Disconnect());
  CHECK_IS(NotConnected, client.GetSubjectCount());
  CHECK(lines_of(argument + "/poses.csv").size() > 20 && lines_of(argument + "/debug.csv").size() > 1);
}

CASE(retiming_on_a_timer) {
  RetimingClient client;
  client.SetMaximumPrediction(PATIENCE_MS);
  client.SetOutputLatency(-5);
  CHECK_IS(ArgumentOutOfRange, client.Connect(host, NAN));
  OK(client.Connect(host, 144));
  CHECK_IS(InvalidOperation, client.UpdateFrame());
  await([&] { return visible(client, "Walker", "Head"); });
  OK(client.EnableLightweightSegmentData());
  await([&] { return client.WaitForFrame().Result == Result::Success && visible(client, "Walker", "Head"); });
  std::thread other([&] { OK(client.Disconnect()); });
  await([&] { return client.WaitForFrame().Result == Result::NotConnected; });
  other.join();
}
