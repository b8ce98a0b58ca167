import type { Feature } from './feature.ts';
import { article } from './google/article.ts';
import { breadcrumb } from './google/breadcrumb.ts';
import { carousel } from './google/carousel.ts';
import { carouselBeta } from './google/carousel-beta.ts';
import { courseList } from './google/course-list.ts';
import { dataset } from './google/dataset.ts';
import { discussionForum } from './google/discussion-forum.ts';
import { educationQa } from './google/education-qa.ts';
import { employerRating } from './google/employer-rating.ts';
import { event } from './google/event.ts';
import { imageMetadata } from './google/image-metadata.ts';
import { jobPosting } from './google/job-posting.ts';
import { localBusiness } from './google/local-business.ts';
import { loyaltyProgram } from './google/loyalty-program.ts';
import { mathSolver } from './google/math-solver.ts';
import { merchantListing } from './google/merchant-listing.ts';
import { movie } from './google/movie.ts';
import { organization } from './google/organization.ts';
import { paywalledContent } from './google/paywalled-content.ts';
import { productSnippet } from './google/product-snippet.ts';
import { productVariants } from './google/product-variants.ts';
import { profilePage } from './google/profile-page.ts';
import { qaPage } from './google/qa-page.ts';
import { recipe } from './google/recipe.ts';
import { merchantReturnPolicy } from './google/return-policy.ts';
import { ratingSnippet, reviewSnippet } from './google/review-snippet.ts';
import { shippingPolicy } from './google/shipping-policy.ts';
import { siteName } from './google/site-name.ts';
import { softwareApp } from './google/software-app.ts';
import { speakable } from './google/speakable.ts';
import { vacationRental } from './google/vacation-rental.ts';
import { video } from './google/video.ts';
import { videoKeyMoments } from './google/video-key-moments.ts';
import { videoLiveBadge } from './google/video-live-badge.ts';
import { factCheck } from './retired/fact-check.ts';
import { faq } from './retired/faq.ts';
import { howTo } from './retired/how-to.ts';
import { practiceProblems } from './retired/practice-problems.ts';
import { sitelinksSearchBox } from './retired/sitelinks-search-box.ts';
import {
  courseInfo,
  estimatedSalary,
  learningVideo,
  specialAnnouncement,
  vehicleListing,
} from './retired/withdrawn-in-2025.ts';

export const FEATURES: readonly Feature[] = [
  article,
  breadcrumb,
  carousel,
  carouselBeta,
  courseList,
  dataset,
  discussionForum,
  educationQa,
  employerRating,
  event,
  imageMetadata,
  jobPosting,
  localBusiness,
  loyaltyProgram,
  mathSolver,
  merchantListing,
  movie,
  organization,
  paywalledContent,
  productSnippet,
  productVariants,
  profilePage,
  qaPage,
  recipe,
  merchantReturnPolicy,
  reviewSnippet,
  ratingSnippet,
  shippingPolicy,
  siteName,
  softwareApp,
  speakable,
  vacationRental,
  video,
  videoKeyMoments,
  videoLiveBadge,
  faq,
  howTo,
  sitelinksSearchBox,
  factCheck,
  practiceProblems,
  courseInfo,
  estimatedSalary,
  learningVideo,
  specialAnnouncement,
  vehicleListing,
];
